#pragma once

#include "core/base/Progress.h"
#include "widgets/session/Notices.h"

#include <QThreadPool>

#include <deque>
#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

namespace smalti {

/// What is lost if a job is dropped. Closing the corpus or the window waits for any job that has something at stake.
enum class Stake : std::uint8_t {
    Nothing, ///< it can be worked out again
    Edit,    ///< one that has yet to be made, so Undo stops the job rather than take back an earlier edit
    Import,  ///< the rest of a step of undo that may have begun
    File,
};

struct JobState {
    QString title;
    Progress progress;
    // GUI thread only.
    Stake stake = Stake::Nothing;
    bool abandoned = false;
    bool finished = false;
};

/// The owner's hold on a job. Destroying or replacing it cancels the work and drops its result, so a result is never
/// stale and never reaches an owner that is gone.
class Job {
public:
    Job() = default;
    explicit Job(std::shared_ptr<JobState> state) : state_(std::move(state)) {}
    ~Job() { abandon(); }
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    Job(Job&&) noexcept = default;
    Job& operator=(Job&& other) noexcept {
        abandon();
        state_ = std::move(other.state_);
        return *this;
    }

    [[nodiscard]] bool running() const { return state_ && !state_->finished && !state_->abandoned; }
    [[nodiscard]] Job atStake(Stake stake) && {
        state_->stake = stake;
        return std::move(*this);
    }
    void abandon() noexcept {
        if (state_) {
            state_->abandoned = true;
            state_->progress.cancel();
        }
    }

private:
    std::shared_ptr<JobState> state_;
};

/// A hold on any number of jobs, for work such as exports, where a new one must not cancel the last.
class JobList {
public:
    void add(Job job) {
        jobs_.remove_if([](const Job& earlier) { return !earlier.running(); });
        jobs_.push_back(std::move(job));
    }

private:
    std::list<Job> jobs_;
};

/// Runs work off the GUI thread. Work takes snapshots and returns a value; it never touches the document.
class Jobs : public QObject {
    Q_OBJECT

public:
    /// Told why the work gave no result. The text is empty where the user cancelled it.
    using Failed = std::function<void(const QString&)>;

    explicit Jobs(Notices& notices);
    ~Jobs() override;

    /// Calls `work(Progress&)` on a worker, and then `done(result)` on the GUI thread. A job with a title shows in
    /// the status bar, where it can be cancelled. Without `failed`, a failure becomes a warning.
    template <typename Work, typename Done>
    [[nodiscard]] Job start(const QString& title, Work work, Done done, const Failed& failed = {}) {
        return launch(
            title,
            [work = std::move(work), done = std::move(done)](Progress& progress) -> std::function<void()> {
                auto result = std::make_shared<decltype(work(progress))>(work(progress));
                return [done, result] { done(std::move(*result)); };
            },
            failed);
    }

    /// Counts as unfinished work for as long as it is held, though nothing runs.
    [[nodiscard]] Job hold(const QString& title);
    /// The titles of the jobs that have something at stake, each once.
    [[nodiscard]] QStringList unfinished() const;
    [[nodiscard]] bool awaitsEdit() const;
    /// Drops the jobs that would make an edit. Returns the title of the first, or nothing if there was none.
    std::optional<QString> dropEdits();

    /// The oldest running job that has a title, or null.
    [[nodiscard]] std::shared_ptr<JobState> shown() const;
    [[nodiscard]] bool idle() const { return running_.empty(); }

signals:
    void changed();
    /// From a worker.
    void workDone();

private:
    struct Task {
        std::shared_ptr<JobState> state;
        std::function<std::function<void()>(Progress&)> work;
        Failed failed;
        std::function<void()> outcome;
    };
    Job launch(const QString& title, std::function<std::function<void()>(Progress&)> work, Failed failed);
    void workOnNext();
    void finishNext();
    Task takeFirst(std::deque<Task>& tasks);

    Notices& notices_;
    std::vector<std::shared_ptr<JobState>> running_;
    std::vector<std::shared_ptr<JobState>> held_;
    // Tasks pass between the threads here rather than within Qt's events, where ThreadSanitizer could not follow them.
    std::mutex mutex_;
    std::deque<Task> waiting_;
    std::deque<Task> done_;
    QThreadPool threads_;
};

} // namespace smalti
