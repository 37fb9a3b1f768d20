#include "app/cli/Opening.h"
#include "app/cli/Console.h"

#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/edits/PluginEdits.h"
#include "core/corpus/edits/Remeasure.h"

#include <utility>

namespace smalti::cli {

Corpus readCorpusAndWarn(const std::filesystem::path& path) {
    Corpus corpus = CorpusFile(path).corpus();
    for (const SourceFile& file : missingFiles(corpus)) {
        say("warning: " + file.path.string() +
            (stampOf(file.path) ? ": the file has changed; add it to analyse it again"
                                : ": the file is missing; relink can find it"));
    }
    corpus.apply({.putNodes = nodesLackingPlugins(corpus)});
    for (const PluginTrouble& trouble : troublesOfNodes(corpus)) {
        say("warning: " + trouble.message() + (trouble.updated ? "; analyse makes its sounds again" : ""));
    }
    return corpus;
}

Corpus measured(Corpus corpus, const Needs& needs, const Pool* among) {
    const std::vector<OutdatedSound> sounds = outdatedSounds(corpus, needs, among);
    if (sounds.empty()) {
        return corpus;
    }
    say("measuring " + counted(sounds.size(), "sound") +
        " of an older corpus for this command; analyse does that once and for all");
    ShownProgress progress("measuring");
    std::vector<FileProblem> unread;
    corpus.apply(remeasure({corpus, *SoundCache::usual(), progress}, sounds, needs, unread));
    sayEach("warning: ", unread);
    return corpus;
}

Corpus readCorpusFor(const Arguments& arguments, Needs more) {
    std::vector<std::string> filters = arguments.referenceFilters;
    filters.insert(filters.end(), {arguments.where, arguments.meanOf, arguments.sequence});
    Corpus corpus = readCorpusAndWarn(arguments.corpus);
    for (const std::string& filter : filters) {
        more |= needsOf(parseFilter(filter));
    }
    more |= needsOf(searchFrom(arguments));
    more.families |= familiesOf(metricFrom(arguments));
    return measured(std::move(corpus), more);
}

Pool poolFrom(const Arguments& arguments, const Corpus& corpus) {
    return poolWhere(measured(corpus, needsOf(parseFilter(arguments.where))), arguments.where);
}

GrowingCorpus::GrowingCorpus(std::filesystem::path path, std::int64_t firstId)
    : path_(std::move(path)), corpus_(IdSource{.nextNode = firstId}) {
    if (std::filesystem::exists(path_)) {
        corpus_ = file_.emplace(path_).corpus();
    }
}

void GrowingCorpus::apply(const Edit& edit) {
    if (!file_ && created_ && !edit.empty()) {
        // From the file's own state, in case another program has been at it since.
        if (file_.emplace(path_).corpus().freshIds() != corpus_.freshIds()) {
            throw ChangedElsewhere(path_, "another program has changed the corpus, so this change was not made");
        }
    }
    corpus_.apply(edit);
    if (file_) {
        edits_.push_back(edit);
    }
}

void GrowingCorpus::save() {
    if (file_) {
        file_->commit(std::exchange(edits_, {}));
    } else if (!std::exchange(created_, true)) {
        CorpusFile::createNew(path_, corpus_);
    }
}

} // namespace smalti::cli
