#include "Opening.h"
#include "Console.h"

#include "editing/FileEdits.h"

namespace smalti::cli {

Corpus readCorpusAndWarn(const std::filesystem::path& path) {
    Corpus corpus = CorpusFile(path).corpus();
    for (const SourceFile& file : missingFiles(corpus)) {
        say("warning: " + file.path.string() +
            (stampOf(file.path) ? ": the file has changed; add it to analyse it again"
                                : ": the file is missing; relink can find it"));
    }
    return corpus;
}

GrowingCorpus::GrowingCorpus(std::filesystem::path path, std::int64_t firstId)
    : path_(std::move(path)), corpus_(IdSource{.nextNode = firstId}) {
    if (std::filesystem::exists(path_)) {
        corpus_ = file_.emplace(path_).corpus();
    }
}

void GrowingCorpus::apply(const Edit& edit) {
    corpus_.apply(edit);
    if (file_) {
        edits_.push_back(edit);
    }
}

void GrowingCorpus::save() {
    if (file_) {
        file_->commit(edits_);
    } else {
        CorpusFile::create(path_, corpus_);
    }
}

} // namespace smalti::cli
