#include "document/Jobs.h"

namespace smalti {

Jobs::Jobs(Notices& notices) : notices_(notices) {
    // Heavy work spreads itself over the cores. These threads only keep a short job from waiting behind a long one.
    constexpr int kThreads = 8;
    threads_.setMaxThreadCount(kThreads);
}

Jobs::~Jobs() {
    for (const auto& state : running_) {
        state->progress.cancel();
    }
    threads_.waitForDone();
}

std::shared_ptr<JobState> Jobs::shown() const {
    const auto found = std::find_if(running_.begin(), running_.end(), [](const auto& state) {
        return !state->title.isEmpty() && !state->progress.cancelled();
    });
    return found == running_.end() ? nullptr : *found;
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
    threads_.start([this, state, work = std::move(work), failed = std::move(failed)] {
        std::function<void()> outcome;
        try {
            state->progress.throwIfCancelled();
            outcome = work(state->progress);
        } catch (const Cancelled&) {
            outcome = [failed] { failed({}); };
        } catch (const std::exception& failure) {
            outcome = [failed, problem = failureText(failure)] { failed(problem); };
        }
        QMetaObject::invokeMethod(
            this, [this, state, outcome] { finish(state, outcome); }, Qt::QueuedConnection);
    });
    emit changed();
    return Job(state);
}

void Jobs::finish(const std::shared_ptr<JobState>& state, const std::function<void()>& outcome) {
    state->finished = true;
    if (!state->abandoned) {
        notices_.attempt(outcome);
    }
    std::erase(running_, state);
    emit changed();
}

} // namespace smalti
