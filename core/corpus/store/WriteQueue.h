#pragma once

#include "core/corpus/store/CorpusFile.h"

#include <mutex>

namespace smalti {

/// Edits that have been made in memory and wait to be written, so that whoever makes them never waits for the disk.
/// Any thread may call it. Only write() and finishReading() wait.
class WriteQueue {
public:
    explicit WriteQueue(std::unique_ptr<CorpusFile> file) : file_(std::move(file)) {}

    /// `after` is the corpus as the edit has left it.
    void add(Edit edit, Corpus after);
    /// For CorpusFile::noteFiles().
    void addSurvey(const std::vector<Node>& surveyed, Corpus after);
    /// Whether no edit is waiting. One that is being written just now is not.
    [[nodiscard]] bool empty() const;

    /// Writes all that is waiting, as one transaction. If that throws, it all goes on waiting.
    /// Returns the backup's name, if this write has upgraded the file.
    std::optional<std::filesystem::path> write();

    /// As CorpusFile's.
    void finishReading();

    /// As CorpusFile's. They find nothing wrong while it is being written, since that write will tell.
    void requireWritable();
    bool changedElsewhere();

private:
    struct Waiting {
        std::vector<Edit> edits;
        std::vector<Node> surveyed;
        Corpus after;
    };

    mutable std::mutex waitingMutex_;
    Waiting waiting_;
    std::mutex fileMutex_;
    std::unique_ptr<CorpusFile> file_;
    bool backupTold_ = false;
};

} // namespace smalti
