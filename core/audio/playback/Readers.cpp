#include "core/audio/playback/Readers.h"

#include <algorithm>
#include <condition_variable>
#include <map>
#include <mutex>
#include <set>
#include <thread>
#include <vector>

namespace smalti {

struct Readers::Shared {
    using Clock = std::chrono::steady_clock;

    struct Waiting {
        std::string lane;
        Task task;
    };

    std::mutex mutex;
    std::condition_variable changed;
    std::multimap<Clock::time_point, Waiting> waiting; ///< by when each is due
    std::set<std::string> busyLanes;
    std::vector<std::thread> threads;
    Progress progress; ///< cancelled at the end

    void work() {
        std::unique_lock lock(mutex);
        while (!progress.cancelled()) {
            const auto next = std::ranges::find_if(
                waiting, [this](const auto& each) { return !busyLanes.contains(each.second.lane); });
            if (next == waiting.end()) {
                changed.wait(lock);
            } else if (const Clock::time_point due = next->first; due > Clock::now()) {
                changed.wait_until(lock, due);
            } else {
                run(std::move(waiting.extract(next).mapped()), lock);
            }
        }
    }

    void run(Waiting taken, std::unique_lock<std::mutex>& lock) {
        busyLanes.insert(taken.lane);
        lock.unlock();
        const std::optional<std::chrono::milliseconds> pause = taken.task(progress);
        if (!pause) {
            taken.task = {}; // it may free a sound
        }
        lock.lock();
        busyLanes.erase(taken.lane);
        if (pause) {
            waiting.emplace(Clock::now() + *pause, std::move(taken));
        }
        changed.notify_all();
    }
};

Readers::Readers() : shared_(std::make_shared<Shared>()) {}

Readers::~Readers() {
    std::unique_lock lock(shared_->mutex);
    shared_->progress.cancel();
    shared_->changed.notify_all();
    const bool allBack =
        shared_->changed.wait_for(lock, std::chrono::seconds(2), [this] { return shared_->busyLanes.empty(); });
    lock.unlock();
    for (std::thread& thread : shared_->threads) {
        allBack ? thread.join() : thread.detach();
    }
}

void Readers::add(std::string lane, Task task) {
    constexpr std::size_t kMostThreads = 32;
    const std::scoped_lock lock(shared_->mutex);
    shared_->waiting.emplace(Shared::Clock::now(), Shared::Waiting{std::move(lane), std::move(task)});
    std::set<std::string_view> lanes(shared_->busyLanes.begin(), shared_->busyLanes.end());
    for (const auto& [due, each] : shared_->waiting) {
        lanes.insert(each.lane);
    }
    if (shared_->threads.size() < std::min(kMostThreads, lanes.size())) {
        shared_->threads.emplace_back([shared = shared_] { shared->work(); });
    }
    shared_->changed.notify_one();
}

} // namespace smalti
