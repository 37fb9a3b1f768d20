#pragma once

#include "core/tools/perform/clock/ClockSettings.h"

#include <limits>
#include <memory>
#include <optional>
#include <string>

namespace smalti {

struct ClockStatus {
    enum class State : std::uint8_t {
        Absent, ///< no JACK server runs, or no MIDI clock arrives
        Stopped,
        Rolling
    };

    State state = State::Absent;
    bool dictatesTempo = false; ///< Smalti cannot change it
    bool dictatesBar = false;
    int peers = 0;    ///< on Link
    std::string port; ///< that MIDI clock comes from

    bool operator==(const ClockStatus&) const = default;
};

/// Where another program's clock is. Beats, bars and `since` are as in BeatLine.
struct ClockReading {
    ClockStatus status;
    double tempo = 0;
    double beatsInABar = 0;
    double beat = 0;
    double since = std::numeric_limits<double>::lowest();
    double time = 0;                        ///< of `beat`, as steadySeconds()
    std::optional<std::uint32_t> jackFrame; ///< the same in JACK's count of frames, for its transport
};

/// A clock that Smalti follows. One thread makes it, reads it and ends it, and each of those may wait.
class OutsideClock {
public:
    OutsideClock() = default;
    virtual ~OutsideClock() = default;
    OutsideClock(const OutsideClock&) = delete;
    OutsideClock& operator=(const OutsideClock&) = delete;

    /// `settings` give whatever the clock itself does not tell.
    virtual ClockReading read(const ClockSettings& settings) = 0;
    /// Only Link heeds it.
    virtual void proposeTempo(double /*tempo*/) {}
};

/// Joins the Ableton Link session of the local network, or begins one at `tempo`. Only this opens Link's sockets.
std::unique_ptr<OutsideClock> joinLink(double tempo);
/// It waits for a server, and for another if that one goes.
std::unique_ptr<OutsideClock> followJackTransport();
/// On every MIDI input, including those that come later.
std::unique_ptr<OutsideClock> followMidiClock();

} // namespace smalti
