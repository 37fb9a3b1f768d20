#pragma once

#include "core/audio/playback/BeatLine.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace smalti {

/// Walks the multiples of a note value. It counts in beats, so no change of tempo makes it repeat or skip one.
class BeatCursor {
public:
    /// The next multiple of `step` beats that has not been passed, and does not lie before `frame`.
    [[nodiscard]] double next(const BeatLine& line, double step, double frame) const {
        constexpr double kNear = 1e-6;
        const double earliest = line.hasJustStartedAt(frame) ? line.since : line.beatAt(frame);
        const double beat = step * std::ceil(std::max(earliest - kNear, passed_.value_or(earliest - 1) + kNear) / step);
        constexpr double kPartsOfABeat = 960; // so that two note values give the very same number where they meet
        return std::round(beat * kPartsOfABeat) / kPartsOfABeat;
    }

    void pass(double beat) { passed_ = beat; }

private:
    std::optional<double> passed_;
};

} // namespace smalti
