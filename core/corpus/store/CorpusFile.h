#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/store/UnitRecords.h"

#include <filesystem>

namespace smalti {

/// Another program has changed the corpus since it was read. Opening it again brings it up to date.
class ChangedElsewhere : public FileError {
public:
    using FileError::FileError;
};

/// A corpus and the SQLite file that holds it, kept in step. One thread at a time.
class CorpusFile {
public:
    /// Throws a FileError, and leaves the file untouched, if it is no corpus, is damaged or is too new.
    explicit CorpusFile(const std::filesystem::path& path, Haste haste = Haste::None);
    /// Reads the descriptors that haste has left, and so lets other programs write again. Until then each is read when
    /// it is first asked for. Throws a FileError if they are damaged, and so does every commit after that.
    void finishReading();
    [[nodiscard]] bool hasMoreToRead() const { return late_ != nullptr; }

    /// Writes `corpus` as a whole new file, or nothing at all. It replaces whatever is at `path`.
    static void create(const std::filesystem::path& path, const Corpus& corpus = {});
    /// As create(), but it throws ChangedElsewhere if another program has made the file in the meantime.
    static void createNew(const std::filesystem::path& path, const Corpus& corpus);

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] const Corpus& corpus() const { return corpus_; }

    /// Makes the edit on disk, as one transaction, and then in memory. If it throws, neither has changed.
    /// A file of an older format is read as it is, and upgraded along with its first edit, after a backup.
    void commit(const Edit& edit) { commit(std::span(&edit, 1)); }
    void commit(std::span<const Edit> edits);
    /// The same for a caller that has already made them in a copy of the corpus.
    void commit(std::span<const Edit> edits, Corpus edited);
    /// Throws at once what commit() would, where that can be told without writing or waiting.
    void requireWritable();

    /// The copy that was made before the format was upgraded, if it was.
    [[nodiscard]] const std::optional<std::filesystem::path>& backup() const { return backup_; }

    /// Whether another program has changed the corpus, or has put another file in its place, as a sync client does.
    /// It reads nothing while the file is as it was left, and never waits for a program that is writing.
    bool changedElsewhere();

    /// Takes in what surveyFiles() or readUnreadMetadata() found. Nothing is written until the next commit.
    void noteFiles(const std::vector<Node>& surveyed);

    /// Takes in descriptors and traits that have been measured, for this run only. Nothing is written.
    void noteMeasured(const Edit& edit) { corpus_.apply(edit); }

private:
    std::filesystem::path path_;
    Database database_;
    Corpus corpus_;
    std::shared_ptr<LateDescriptors> late_;
    std::int64_t revision_ = 0;
    std::optional<FileStamp> stamp_; ///< of the file when it was last known to hold `revision_`
    std::optional<std::filesystem::path> backup_;
    /// Nodes whose records are out of date, since the corpus or the sounds have moved, or their metadata has been
    /// read. Commits write them again.
    std::vector<NodeId> outdated_;
};

} // namespace smalti
