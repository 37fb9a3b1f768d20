#pragma once

#include "core/corpus/store/CorpusFile.h"

namespace smalti::cli {

/// Reads a corpus, and says which of its files are missing or have changed.
Corpus readCorpusAndWarn(const std::filesystem::path& path);

/// A corpus that need not exist yet. Nothing reaches the disk until save(), which may be called again.
class GrowingCorpus {
public:
    /// `firstId` is that of a new corpus's first node.
    explicit GrowingCorpus(std::filesystem::path path, std::int64_t firstId = 1);

    [[nodiscard]] const Corpus& corpus() const { return corpus_; }
    void apply(const Edit& edit);
    void save();

private:
    std::filesystem::path path_;
    std::optional<CorpusFile> file_;
    Corpus corpus_;
    std::vector<Edit> edits_;
    bool created_ = false;
};

} // namespace smalti::cli
