#include "widgets/session/Jobs.h"

#include "core/base/system/Process.h"

namespace smalti {

Jobs::Jobs(Notices& notices) : notices_(notices) {
    // Heavy work spreads itself over the cores. These threads only keep a short job from waiting behind a long one.
    constexpr int kThreads = 8;
    threads_.setMaxThreadCount(kThreads);
    connect(this, &Jobs::workDone, this, &Jobs::finishNext, Qt::QueuedConnection);
}

Jobs::~Jobs() {
    for (const auto& state : running_) {
        state->progress.cancel();
    }
    threads_.waitForDone();
    const std::scoped_lock lock(mutex_);
    done_.clear();
}

std::shared_ptr<JobState> Jobs::shown() const {
    const auto found = std::find_if(running_.begin(), running_.end(), [](const auto& state) {
        return !state->title.isEmpty() && !state->progress.cancelled();
    });
    return found == running_.end() ? nullptr : *found;
}

Job Jobs::hold(const QString& title) {
    std::erase_if(held_, [](const auto& state) { return state->abandoned; });
    held_.push_back(std::make_shared<JobState>());
    held_.back()->title = title;
    return Job(held_.back()).atStake(Stake::File);
}

QStringList Jobs::unfinished() const {
    QStringList titles;
    for (const auto* states : {&running_, &held_}) {
        for (const std::shared_ptr<JobState>& state : *states) {
            if (state->stake != Stake::Nothing && !state->abandoned) {
                titles << state->title;
            }
        }
    }
    titles.removeDuplicates();
    return titles;
}

bool Jobs::awaitsEdit() const {
    return std::ranges::any_of(running_, [](const auto& state) {
        return (state->stake == Stake::Edit || state->stake == Stake::Import) && !state->abandoned;
    });
}

std::optional<QString> Jobs::dropEdits() {
    std::optional<QString> first;
    for (const std::shared_ptr<JobState>& state : running_) {
        if (state->stake == Stake::Edit && !state->abandoned) {
            first = first.value_or(state->title);
            Job(state).abandon();
        }
    }
    return first;
}

Job Jobs::launch(const QString& title, std::function<std::function<void()>(Progress&)> work, Failed failed) {
    auto state = std::make_shared<JobState>();
    state->title = title;
    running_.push_back(state);
    if (!failed) {
        failed = [this](const QString& problem) {
            if (!problem.isEmpty()) {
                notices_.warn(problem);
            }
        };
    }
    {
        const std::scoped_lock lock(mutex_);
        waiting_.push_back({state, std::move(work), std::move(failed), {}});
    }
    threads_.start([this] { workOnNext(); });
    emit changed();
    return Job(state);
}

Jobs::Task Jobs::takeFirst(std::deque<Task>& tasks) {
    const std::scoped_lock lock(mutex_);
    Task first = std::move(tasks.front());
    tasks.pop_front();
    return first;
}

void Jobs::workOnNext() {
    giveWay(); // and so do the helpers of parallel loops, which begin as copies of such a thread
    Task task = takeFirst(waiting_);
    try {
        task.state->progress.throwIfCancelled();
        task.outcome = task.work(task.state->progress);
    } catch (const Cancelled&) {
        task.outcome = [failed = task.failed] { failed({}); };
    } catch (const std::exception& failure) {
        task.outcome = [failed = task.failed, problem = failureText(failure)] { failed(problem); };
    }
    task.work = nullptr; // its snapshots are freed here, not on the GUI thread
    const std::scoped_lock lock(mutex_);
    done_.push_back(std::move(task));
    emit workDone(); // queued; within the lock, so that ThreadSanitizer sees it end before the destructor does
}

void Jobs::finishNext() {
    const Task task = takeFirst(done_);
    task.state->finished = true;
    if (!task.state->abandoned) {
        notices_.attempt(task.outcome);
    }
    std::erase(running_, task.state);
    emit changed();
}

} // namespace smalti
