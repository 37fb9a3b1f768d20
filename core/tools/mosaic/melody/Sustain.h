#pragma once

#include "core/tools/mosaic/melody/Notes.h"

#include <optional>

namespace smalti {

/// No more of a unit is looked at or played, in seconds.
inline constexpr double kLongestSustain = 4;

/// The part of a unit that can hold a note. Times are in its node's sound.
struct Sustain {
    double start = 0; ///< where a note begins to play it: with its attack, unless that is slow
    Segment steady;   ///< where it keeps its pitch
    double key = 0;
    double wobble = 0; ///< its pitch's mean distance from the key there, in semitones
};

/// Nothing if the unit holds no pitch for long enough.
std::optional<Sustain> findSustain(const Sound& sound, Segment unit);

/// A grain, and when it starts in the target.
struct TimedGrain {
    double time = 0;
    Grain grain;
};

/// Grains that play the note at a gain of 1, and then fade out over `release` seconds. Where the unit runs out, the
/// next grain goes back to the start of the steady part, and fades in in phase with the last, as in WSOLA (Verhelst and
/// Roelands 1993).
std::vector<TimedGrain> holdNote(const MelodyNote& note, const Sustain& sustain, const Sound& sound, double release);

} // namespace smalti
