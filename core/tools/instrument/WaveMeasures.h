#pragma once

#include "core/audio/dsp/Sound.h"

namespace smalti {

/// The paper's two measures, on a stretch of two waves. Each is first centred and scaled to a length of 1, so that a
/// distance runs from 0 to 2.
struct WaveLikeness {
    double meanDistance = 0; ///< equation 13: averaged over the shifts, so it is not 0 for equal waves
    double distance = 0;     ///< at the best shift
    double pearson = 0;      ///< at the best shift
    Samples original;        ///< the stretches that were compared, at that shift
    Samples made;
};

/// Compares about 46 ms from a quarter of the way into the shorter wave, over the shifts of one period of `hertz`.
/// Both are at kAnalysisRate.
WaveLikeness compareWaves(std::span<const float> original, std::span<const float> made, double hertz);

} // namespace smalti
