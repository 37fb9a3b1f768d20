#pragma once

#include "core/corpus/edits/Rework.h"
#include "widgets/session/Document.h"
#include "widgets/session/Jobs.h"

#include <deque>

namespace smalti {

/// An edit that takes time to work out.
struct EditTask {
    using Notes = std::vector<std::string>;

    QString text; ///< for the Undo entry and the status bar
    /// Runs on a worker, perhaps more than once. What it adds to the notes is shown to the user.
    std::function<Edit(const EditContext&, Notes&)> work;
    /// Called once the edit, which may be empty, has been made.
    std::function<void(const Edit&)> applied;
    int series = 0;  ///< as in Document::apply
    QString subject; ///< where it is not empty, a later task on the same subject takes this one's place
    QString status;  ///< for the status bar instead of `text`
};

/// Works out edits in the background, one after another, while the user carries on. Each is made on a snapshot and
/// then carried over to the corpus as it has become, or worked out again if what it builds on has changed.
class Editor : public QObject {
    Q_OBJECT

public:
    Editor(Document& document, Jobs& jobs, Notices& notices, std::shared_ptr<SoundCache> cache);

    void run(EditTask task);
    /// For an edit with nothing to report.
    void run(const QString& text, const std::function<Edit(const EditContext&)>& work);
    /// For an edit that takes no time to work out or to make. It does not wait for the others.
    void runAtOnce(const EditTask& task);
    /// For one that takes no time to work out, but adds or removes units. It is made at once unless the corpus is
    /// large.
    void runQuick(EditTask task);
    [[nodiscard]] bool busy() const { return !tasks_.empty(); }

signals:
    /// The last task has been made, has failed or was dropped.
    void idle();

private:
    struct Outcome {
        Edit edit; ///< a copy for EditTask::applied, since the document takes the prepared one
        PreparedEdit prepared;
        EditTask::Notes notes;
    };

    void startFirst();
    void finish(const Corpus& base, std::uint64_t revision, Outcome outcome);
    void next();
    void dropAll();

    Document& document_;
    Jobs& jobs_;
    Notices& notices_;
    std::shared_ptr<SoundCache> cache_;
    std::deque<EditTask> tasks_; ///< the first is running
    Job job_;
};

} // namespace smalti
