#pragma once

#include "core/tools/perform/clock/OutsideClock.h"
#include "core/tools/perform/clock/TickFit.h"

#include <span>

namespace smalti {

/// Reads Timing Clock, Start, Continue, Stop and Song Position Pointer, as the MIDI 1.0 specification has them. It
/// keeps to the first port that sends any, until that one falls silent. Times are in seconds.
class MidiClock {
public:
    /// Any other message is passed over.
    void receive(const std::string& port, std::span<const unsigned char> message, double time);
    [[nodiscard]] ClockReading read(const ClockSettings& settings, double now) const;

private:
    enum class Run : std::uint8_t {
        Stopped,
        Armed, ///< it rolls from the next tick on
        Rolling
    };

    void tick(double time);

    std::string port_;
    std::optional<double> lastHeard_; ///< of any of those messages
    double lastTick_ = 0;
    TickFit fit_;
    Run run_ = Run::Armed;       ///< some devices send only ticks, and others were started before Smalti listened
    std::int64_t nextTick_ = 0;  ///< its place in the song
    std::int64_t firstTick_ = 0; ///< of this run
};

} // namespace smalti
