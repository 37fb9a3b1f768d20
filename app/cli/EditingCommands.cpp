#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"

#include "core/audio/effects/Registry.h"
#include "core/base/Text.h"
#include "core/base/TextFile.h"
#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/edits/Merge.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/exchange/CorpusDb.h"
#include "core/corpus/exchange/Labels.h"
#include "core/corpus/model/Destination.h"

#include <iostream>

namespace smalti::cli {
namespace {

Edit workOut(const Corpus& corpus, const std::function<Edit(const EditContext&)>& work) {
    ShownProgress progress("analysing");
    return work({corpus, *SoundCache::usual(), progress});
}

void reportGrowth(const Edit& edit) {
    std::cout << "added " << counted(edit.putNodes.size(), "sound") << ", " << counted(edit.addUnits.size(), "unit")
              << '\n';
}

} // namespace

void runEffect(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    const NodeId parent{arguments.node};
    Variants variants{.effects = {parseEffectStep(arguments.effect, arguments.settings)}};
    if (!arguments.segment.empty() || !arguments.numbers.empty()) {
        variants.afresh = segmentationFrom(arguments, file.corpus().node(parent).segmentation);
    }
    const Edit edit = workOut(
        file.corpus(), [&](const EditContext& context) { return addVariants(context, std::array{parent}, variants); });
    if (edit.empty()) {
        say("the node already has this effect");
    }
    file.commit(edit);
    std::cout << toNumber(findChild(file.corpus(), parent, variants.effects.front()).value_or(NodeId{})) << '\n';
}

void runRelink(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    const std::size_t missing = missingFiles(file.corpus()).size() + missingPieceFiles(file.corpus()).size();
    std::vector<FileProblem> unfound;
    file.commit(workOut(file.corpus(), [&](const EditContext& context) {
        return relink(context.corpus, arguments.input, context.progress, unfound);
    }));
    if (arguments.acceptChanged) {
        const Edit accepted = acceptChangesInPieces(file.corpus(), Progress::unwatched());
        file.commit(accepted);
        say("now using changed files: " + counted(accepted.putPieces.size(), "piece"));
    }
    sayEach("", unfound);
    std::cout << "found " << missing - unfound.size() << " of " << counted(missing, "missing file") << '\n';
}

void runCollect(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    const std::filesystem::path folder = collectionFolder(file.path());
    std::vector<FileProblem> uncopied;
    file.commit(workOut(file.corpus(), [&](const EditContext& context) {
        return collectSounds(context.corpus, folder, context.progress, uncopied);
    }));
    sayEach("skipped ", uncopied);
    std::cout << folder.string() << '\n';
}

void runMerge(const Arguments& arguments) {
    GrowingCorpus growing(arguments.corpus);
    Edit all;
    std::vector<std::pair<std::filesystem::path, Corpus>> others;
    others.reserve(arguments.paths.size());
    for (const std::filesystem::path& path : arguments.paths) {
        others.emplace_back(path, readCorpusAndWarn(path));
    }
    // Shards go in their own order, however they are named, so that the ids are those of one run.
    std::ranges::stable_sort(others, {},
                             [](const auto& other) { return other.second.freshIds().nextNode / Shard::kIds; });
    for (auto& [other, theirs] : others) {
        std::vector<std::string> notes;
        Edit edit = mergeCorpus(growing.corpus(), std::exchange(theirs, {}), notes);
        for (const std::string& note : notes) {
            say(other.string() + ": " + note);
        }
        growing.apply(edit);
        all.merge(std::move(edit));
    }
    growing.save();
    reportGrowth(all);
}

void runImportCorpusDb(const Arguments& arguments) {
    GrowingCorpus growing(arguments.corpus);
    std::vector<std::string> notes;
    const Edit edit = workOut(growing.corpus(), [&](const EditContext& context) {
        return importCorpusDb(context, arguments.input, arguments.soundsFolder, notes);
    });
    growing.apply(edit);
    growing.save();
    sayEach(notes);
    reportGrowth(edit);
}

void runExportCorpusDb(const Arguments& arguments) {
    const Corpus corpus = readCorpusAndWarn(arguments.corpus);
    checkDestination(arguments.output, corpus, std::array{arguments.corpus});
    std::vector<std::string> notes;
    writeTextFile(arguments.output, corpusDbJson(corpus, arguments.output, notes));
    sayEach(notes);
}

void runImportLabels(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    const Edit edit = workOut(file.corpus(), [&](const EditContext& context) {
        return importLabels(context, NodeId{arguments.node}, arguments.input);
    });
    file.commit(edit);
    warnOfGuessedEncoding(arguments.input);
    std::cout << "made " << counted(edit.addUnits.size(), "unit") << '\n';
}

void runExportLabels(const Arguments& arguments) {
    const Corpus corpus = CorpusFile(arguments.corpus).corpus();
    checkDestination(arguments.output, corpus, std::array{arguments.corpus});
    writeTextFile(arguments.output, labelsOf(corpus, corpus.node(NodeId{arguments.node}).id));
}

} // namespace smalti::cli
