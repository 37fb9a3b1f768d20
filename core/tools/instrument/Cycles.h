#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Progress.h"

#include <complex>

namespace smalti {

using Harmonics = std::vector<std::complex<float>>; ///< the first is the fundamental; a sine of amplitude 1 has size 1

/// A note cycle by cycle. Phase 0 of each cycle follows the note's own drifting pitch.
struct NoteCycles {
    std::vector<double> marks;     ///< where each begins, in seconds, and where the last ends
    std::vector<Harmonics> cycles; ///< all of one length; at least one

    [[nodiscard]] double meanHertz() const {
        return static_cast<double>(cycles.size()) / (marks.back() - marks.front());
    }
    [[nodiscard]] Harmonics mean() const;
    /// Moves phase 0 later by a part of a cycle.
    void shiftPhase(double part);
};

/// Pitch-synchronous analysis. It tracks the fundamental's phase from a first guess within a few percent, by moving the
/// marks until the harmonics' phases stand still from cycle to cycle. `samples` are at kAnalysisRate.
NoteCycles trackCycles(std::span<const float> samples, double hertz, const Progress& progress);

/// The shift of phase, in cycles, that makes `harmonics` most like `model`: the peak of their circular
/// cross-correlation.
double bestPhaseShift(const Harmonics& harmonics, const Harmonics& model);

/// Third-order Lagrange interpolation: the cubic through four values at -1, 0, 1 and 2, read between the middle two.
inline float cubicAt(float before, float from, float to, float after, float part) {
    const float linear = to - before / 3 - from / 2 - after / 6;
    const float quadratic = (before + to) / 2 - from;
    const float cubic = (after - before) / 6 + (from - to) / 2;
    return from + part * (linear + part * (quadratic + part * cubic));
}

} // namespace smalti
