#pragma once

#include "core/corpus/store/WriteQueue.h"
#include "widgets/session/Jobs.h"

#include <QTimer>

namespace smalti {

/// Writes the open corpus's edits in the background, a moment after they are made. If that fails they stay in memory:
/// it says so, keeps trying, and counts as unfinished work until it has succeeded. So does any write to a large corpus,
/// while it lasts. As the file's owner, it also has the rest of a large corpus read.
class Saver : public QObject {
    Q_OBJECT

public:
    Saver(std::unique_ptr<CorpusFile> file, Jobs& jobs, Notices& notices);
    /// Waits for what is still to be written.
    ~Saver() override;

    /// Throws an Error if a further edit could not be stored, as far as that is known.
    void requireWritable();
    [[nodiscard]] bool changedElsewhere() { return queue_->changedElsewhere(); }

    /// `after` is the corpus as the edit has left it.
    void save(Edit edit, Corpus after);
    void noteFiles(const std::vector<Node>& surveyed, Corpus after) { queue_->addSurvey(surveyed, std::move(after)); }
    /// Waits until every edit is on disk, unless writing fails.
    void finish();

private:
    void finishReading();
    void holdUnsaved();
    void start();
    void succeed(const std::optional<std::filesystem::path>& backup);
    void fail(const QString& problem);

    std::shared_ptr<WriteQueue> queue_;
    Jobs& jobs_;
    Notices& notices_;
    Job reading_;
    Job writing_;
    Job unsaved_;
    QString problem_; ///< why the last write failed; empty if it did not
    QTimer retrying_;
};

} // namespace smalti
