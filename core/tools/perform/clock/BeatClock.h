#pragma once

#include "core/audio/playback/Player.h"
#include "core/tools/perform/clock/OutsideClock.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace smalti {

/// The line on which the reading's beats are heard when the other program's are, or `offsetMs` later.
BeatLine lineOfReading(const ClockReading& reading, const PlayerTiming& timing, double offsetMs);

/// The one clock. It keeps the player's beat line, by its own tempo or by another program's. Any thread but the audio
/// thread may call it, and none waits: a thread of its own reaches the other program.
///
/// While that program is absent, the line goes on as it last was.
class BeatClock {
public:
    /// `player` must outlive it.
    explicit BeatClock(Player& player) : player_(player) {}

    void setSource(ClockSource source);
    /// A tempo that has changed is proposed.
    void setSettings(const ClockSettings& settings);
    /// Sets Smalti's own tempo, or that of the Link session. It does nothing where the source dictates the tempo.
    void proposeTempo(double tempo);
    /// Has a bar begin at once, if the clock is Smalti's own.
    void restart();

    [[nodiscard]] ClockStatus status() const;
    /// As the source has it, even while there is no audio device.
    [[nodiscard]] BeatLine line() const { return player_.beatLine(); }

private:
    [[nodiscard]] bool runsFree() const {
        return source_ == ClockSource::Own || status_.state == ClockStatus::State::Absent;
    }
    /// Goes on from the beat that has been reached. The lock is held.
    void rollOn(double tempo);
    void run(const std::stop_token& stop);
    /// Returns once `source` is no longer wanted.
    void follow(ClockSource source, const std::stop_token& stop);

    Player& player_;
    mutable std::mutex mutex_;
    std::condition_variable_any changed_;
    ClockSource source_ = ClockSource::Own;
    ClockSettings settings_;
    std::optional<double> proposed_;
    ClockStatus status_{.state = ClockStatus::State::Rolling};
    std::jthread thread_; ///< started with the first outside source; last, so that it stops before the rest goes
};

} // namespace smalti
