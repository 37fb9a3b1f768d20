#include "Commands.h"
#include "Console.h"

#include "analysis/Describer.h"
#include "base/Text.h"
#include "corpus/Import.h"
#include "corpus/TagEdits.h"
#include "store/CorpusFile.h"

#include <iostream>

namespace smalti::cli {

Segmentation segmentationFrom(const Arguments& arguments, Segmentation base) {
    const SegmentMethod implied = arguments.numbers.contains(kUnitLength.key) ? SegmentMethod::Fixed : base.method;
    base.method = findSegmentMethod(arguments.segment).value_or(implied);
    applyNumbers(base, kSegmentationFields, arguments.numbers);
    return base;
}

void runAdd(const Arguments& arguments) {
    std::optional<CorpusFile> file;
    if (std::filesystem::exists(arguments.corpus)) {
        file.emplace(arguments.corpus);
    }
    Corpus corpus = file ? file->corpus() : Corpus();
    std::vector<NewSound> sounds;
    const ImportReport report = [&] {
        ShownProgress progress("analysing");
        return importSounds(corpus, arguments.paths, segmentationFrom(arguments, {}), progress,
                            [&](NewSound sound) { sounds.push_back(std::move(sound)); });
    }();
    for (const FileProblem& problem : report.warnings) {
        say("warning: " + problem.path.string() + ": " + problem.reason);
    }
    for (const FileProblem& problem : report.skipped) {
        say("skipped " + problem.path.string() + ": " + problem.reason);
    }
    if (report.added + report.alreadyThere == 0) {
        throw Error("no sound could be read from " + arguments.paths.front().string() +
                    (arguments.paths.size() > 1 ? " or the other paths" : ""));
    }

    const Edit edit = addSounds(corpus, std::move(sounds));
    if (file) {
        file->commit(edit);
    } else {
        corpus.apply(edit);
        CorpusFile::create(arguments.corpus, corpus);
    }
    std::cout << "added " << counted(report.added, "sound") << ", " << counted(edit.addUnits.size(), "unit");
    if (report.alreadyThere > 0) {
        std::cout << "; " << report.alreadyThere << " already in the corpus";
    }
    std::cout << '\n';
}

void runNodes(const Arguments& arguments) {
    listNodes(std::cout, CorpusFile(arguments.corpus).corpus(), arguments.listing);
}

void runUnits(const Arguments& arguments) {
    const Corpus corpus = CorpusFile(arguments.corpus).corpus();
    const Pool pool = poolWhere(corpus, arguments.where);
    if (pool.empty()) {
        say(pool.whyEmpty());
    }
    listUnits(std::cout, corpus, pool.rows(), arguments.listing);
}

void runTag(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    const Corpus& corpus = file.corpus();
    const Pool pool = poolWhere(corpus, arguments.where);
    const Tag tag = tagFromText(corpus, arguments.tag);
    if (pool.empty()) {
        say(pool.whyEmpty());
    }
    file.commit(tagUnits(corpus, unitsIn(corpus, pool), tag));
    std::cout << counted(pool.size(), "unit") << " given tag " << toNumber(tag.id) << '\n';
}

void runSearch(const Arguments& arguments) {
    const Corpus corpus = CorpusFile(arguments.corpus).corpus();
    const Pool pool = poolWhere(corpus, arguments.where);
    pool.requireUnits();
    const Searcher searcher(corpus, pool, {parseWeights(arguments.weights), arguments.standardise});
    const std::vector<Match> matches =
        arguments.unit ? searcher.nearestTo(corpus.rowOf(UnitId{*arguments.unit}), arguments.count)
                       : searcher.nearest(describeSound(readSound(arguments.input)), arguments.count);
    listMatches(std::cout, corpus, matches, arguments.listing);
}

} // namespace smalti::cli
