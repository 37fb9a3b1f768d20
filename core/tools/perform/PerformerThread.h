#pragma once

#include "core/tools/perform/Control.h"

#include <condition_variable>
#include <deque>
#include <thread>

namespace smalti {

/// Keeps a Performer going on a thread of its own, and gives it what OSC and MIDI send. So pulses, paths and
/// controllers keep their time whatever the owner's thread is busy with.
class PerformerThread {
public:
    /// What the owner is told of, on its own thread and from within deliver(). None may be empty.
    struct Events {
        Performer::Started started;
        /// One control or more has been heeded.
        std::function<void()> controlled;
        /// A controller has stopped the performer and the player.
        std::function<void()> stopped;
        /// A controller needs the field to be brought up to date: for a filter, if there is one, or after
        /// outdateField(). The controls that follow it wait until this has returned.
        std::function<void(const std::optional<std::string>& filter)> fieldWanted;
    };

    /// `wake` is called on any thread when there is something to deliver(). `player` must outlive this object.
    PerformerThread(Player& player, SoundCache cache, Events events, std::function<void()> wake,
                    std::uint64_t seed = 1);

    /// Where the controllers' threads leave their controls.
    ControlQueue& queue() { return queue_; }
    BeatClock& clock() { return performer_.clock(); }

    // For the owner's thread.

    /// Calls `use` with the performer, which stands still meanwhile, and returns what that returns.
    template <typename Use>
    auto with(const Use& use) {
        const std::scoped_lock lock(mutex_);
        rouse();
        return use(performer_);
    }
    /// Stops the performer, and forgets the controls that are waiting for their time.
    void stop();
    void setField(PlayField field);
    /// No control is heeded until the next setField().
    void outdateField();
    /// Told of each grain on the thread that starts it, which is sooner than Events::started. It must not wait.
    void setListener(Performer::Started listener);
    /// As in GrainVoices, but `heard` is called from within deliver(), so that no disk holds up the performer.
    void startRecording(GrainVoices::TileHeard heard);
    Score finishRecording();
    void deliver();

private:
    using WallClock = std::chrono::system_clock;

    /// Has deliver() call it.
    void post(std::function<void()> event);
    void rouse();
    void run(const std::stop_token& stop);
    /// Returns whether it is soon to be called again.
    bool step();
    void takeControls();
    void forgetWaitingSounds();
    void applyTimedControls();
    void apply(const Control& control, std::int64_t at);
    void askForField(std::optional<std::string> filter);

    Player& player_;
    Events events_;
    std::function<void()> wake_;

    std::mutex postMutex_;
    std::vector<std::function<void()>> posted_;

    std::mutex rouseMutex_;
    std::condition_variable_any rousing_;
    bool roused_ = false;

    ControlQueue queue_; ///< ahead of the listener, which may own a controller

    std::mutex mutex_; ///< for all that follows
    Performer performer_;
    Performer::Started listener_;
    bool fieldIsCurrent_ = false;
    bool awaitsField_ = false;
    std::atomic<bool> controlUntold_ = false;
    std::deque<Control> due_;
    std::multimap<WallClock::time_point, Control> timed_;

    std::jthread thread_; ///< last, so that it stops before the rest goes
};

} // namespace smalti
