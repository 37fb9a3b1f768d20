#pragma once

#include "app/cli/Commands.h"
#include "core/corpus/filter/Needs.h"
#include "core/corpus/filter/Pool.h"
#include "core/corpus/store/CorpusFile.h"

namespace smalti::cli {

/// Reads a corpus, and says which of its files are missing or have changed.
Corpus readCorpusAndWarn(const std::filesystem::path& path);

/// The corpus with what is needed measured, where it is an older one that lacks it. Nothing is stored. With `among`,
/// only those units are measured.
Corpus measured(Corpus corpus, const Needs& needs, const Pool* among = nullptr);

/// Reads the command's corpus, with `more` and whatever its filters, stages and weights name measured.
Corpus readCorpusFor(const Arguments& arguments, Needs more = {});

/// The units that pass --where, after measuring what it names.
Pool poolFrom(const Arguments& arguments, const Corpus& corpus);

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
