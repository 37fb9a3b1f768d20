#pragma once

#include "core/tools/perform/clock/BeatClock.h"

namespace smalti::cli {

/// Tells on standard error what has become of an outside clock.
class ClockReport {
public:
    /// `clock` must outlive it.
    ClockReport(const BeatClock& clock, ClockSource source) : clock_(clock), source_(source) {}

    /// Gives the clock up to a second to be found, so that the first pulses are already its own.
    void awaitClock() const;
    /// Says a new state once that has lasted for a moment. Call it often.
    void follow();

private:
    [[nodiscard]] std::string stateText() const;

    const BeatClock& clock_;
    ClockSource source_;
    std::string state_;
    std::string said_;
    std::chrono::steady_clock::time_point since_;
};

} // namespace smalti::cli
