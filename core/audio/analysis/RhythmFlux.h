#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Progress.h"

#include <span>

namespace smalti {

/// Half-wave rectified spectral flux: how much the spectrum rises in each frame. Frame t is centred on sample t * hop.
struct RhythmFlux {
    Samples whole;
    Samples bass;  ///< where a bass drum stands out
    Samples snare; ///< where a snare or a clap does
    std::size_t hop = 0;
    double framesPerSecond = 0;
    double meanLevel = 0; ///< of the spectrum, on the scale of `whole`
};

/// With a window of 23 ms, and `overlap` frames to a window. `samples` are mono.
RhythmFlux rhythmFlux(std::span<const float> samples, int rate, std::size_t overlap, const Progress& progress);

/// The onset strength envelope: one of the curves above less its local mean, and lightly smoothed.
Samples onsetStrength(const Samples& flux, double framesPerSecond);

} // namespace smalti
