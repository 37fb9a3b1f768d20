#include "core/tools/perform/PerformerThread.h"

namespace smalti {

PerformerThread::PerformerThread(Player& player, SoundCache cache, Events events, std::function<void()> wake,
                                 std::uint64_t seed)
    : player_(player), events_(std::move(events)), wake_(std::move(wake)), queue_([this] { rouse(); }),
      performer_(
          player, std::move(cache),
          [this](const StartedGrain& grain) {
              if (listener_) {
                  listener_(grain);
              }
              post([this, grain] { events_.started(grain); });
          },
          seed),
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void PerformerThread::stop() {
    with([this](Performer& performer) {
        forgetWaitingSounds();
        performer.stop();
    });
}

void PerformerThread::forgetWaitingSounds() {
    std::erase_if(due_, std::not_fn(&Control::outlastsStop));
    timed_.clear();
}

void PerformerThread::setField(PlayField field) {
    with([&](Performer& performer) {
        field = performer.setField(std::move(field)); // the old one is freed without the lock
        fieldIsCurrent_ = true;
    });
}

void PerformerThread::outdateField() {
    const std::scoped_lock lock(mutex_);
    fieldIsCurrent_ = false;
}

void PerformerThread::setListener(Performer::Started listener) {
    const std::scoped_lock lock(mutex_);
    listener_ = std::move(listener);
}

void PerformerThread::startRecording(GrainVoices::TileHeard heard) {
    const auto tell = [this, shared = std::make_shared<GrainVoices::TileHeard>(std::move(heard))](
                          std::size_t number, const Tile& tile, const NamedRecipe& source) {
        post([shared, number, tile, source] { (*shared)(number, tile, source); });
    };
    with([&](Performer& performer) { performer.voices().startRecording(tell); });
}

Score PerformerThread::finishRecording() {
    Score take = with([](Performer& performer) { return performer.voices().finishRecording(); });
    deliver();
    return take;
}

void PerformerThread::post(std::function<void()> event) {
    std::unique_lock lock(postMutex_);
    posted_.push_back(std::move(event));
    const bool isFirst = posted_.size() == 1;
    lock.unlock();
    if (isFirst) {
        wake_();
    }
}

void PerformerThread::deliver() {
    std::unique_lock lock(postMutex_);
    const std::vector<std::function<void()>> events = std::exchange(posted_, {});
    lock.unlock();
    for (const std::function<void()>& event : events) {
        event();
    }
}

void PerformerThread::rouse() {
    const std::scoped_lock lock(rouseMutex_);
    roused_ = true;
    rousing_.notify_one();
}

void PerformerThread::run(const std::stop_token& stop) {
    constexpr std::chrono::milliseconds kTick(3);
    const auto wasRoused = [this] { return std::exchange(roused_, false); };
    while (!stop.stop_requested()) {
        const bool busy = step();
        std::unique_lock lock(rouseMutex_);
        busy ? rousing_.wait_for(lock, stop, kTick, wasRoused) : rousing_.wait(lock, stop, wasRoused);
    }
}

bool PerformerThread::step() {
    const std::scoped_lock lock(mutex_);
    takeControls();
    if (!fieldIsCurrent_ && !awaitsField_ && !(due_.empty() && timed_.empty())) {
        askForField(std::nullopt);
    }
    for (; !due_.empty() && !awaitsField_; due_.pop_front()) {
        apply(due_.front(), 0);
    }
    applyTimedControls();
    performer_.advance();
    return performer_.busy() || !timed_.empty();
}

void PerformerThread::takeControls() {
    constexpr std::size_t kMostWaiting = 16'384;
    const WallClock::time_point wallNow = WallClock::now();
    for (Control& control : queue_.take()) {
        const bool isTimed = control.time && *control.time > wallNow;
        if (control.kind == Control::Kind::Stop && !isTimed) {
            forgetWaitingSounds();
            apply(control, 0); // without waiting for a field
        } else if (due_.size() + timed_.size() >= kMostWaiting) {
            continue;
        } else if (isTimed) {
            const WallClock::time_point time = *control.time;
            timed_.emplace(time, std::move(control));
        } else {
            due_.push_back(std::move(control));
        }
    }
}

/// Each is applied ahead of its time, and in turn with the pulses, so that its grain starts on its very frame.
void PerformerThread::applyTimedControls() {
    while (!timed_.empty() && !awaitsField_) {
        const auto& [time, control] = *timed_.begin();
        const WallClock::duration wait = time - WallClock::now();
        const std::int64_t frame = player_.frameAt(std::chrono::steady_clock::now() + wait);
        const bool cutsSoundOff = control.kind == Control::Kind::Stop || control.kind == Control::Kind::Filter;
        if (cutsSoundOff || player_.rate() == 0 ? wait.count() > 0 : frame >= performer_.horizon()) {
            return;
        }
        performer_.advanceTo(frame);
        apply(control, frame >= player_.nextBuffer() ? frame : 0);
        timed_.erase(timed_.begin());
    }
}

void PerformerThread::apply(const Control& control, std::int64_t at) {
    applyControl(performer_, control, at);
    if (control.kind == Control::Kind::Filter) {
        askForField(control.text);
    } else if (control.kind == Control::Kind::Stop) {
        player_.stopAll();
        post(events_.stopped);
    }
    if (!controlUntold_.exchange(true)) {
        post([this] {
            controlUntold_ = false;
            events_.controlled();
        });
    }
}

void PerformerThread::askForField(std::optional<std::string> filter) {
    awaitsField_ = true;
    post([this, filter = std::move(filter)] {
        events_.fieldWanted(filter);
        with([this](const Performer&) { awaitsField_ = false; });
    });
}

} // namespace smalti
