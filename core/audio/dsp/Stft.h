#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Progress.h"

#include <complex>
#include <functional>

namespace smalti {

/// One frame of a short-time spectrum, to be changed in place. A full-scale sine has a magnitude of 1.
struct SpectrumFrame {
    std::span<std::complex<float>> bins;
    double hertzPerBin = 0;
    double time = 0;       ///< of the frame's centre, in seconds
    double hopSeconds = 0; ///< between frames
};

/// The power of two that lasts nearest to `seconds`.
std::size_t windowSizeFor(double seconds, int rate);

/// Analyses with a Hann window at a hop of a quarter, calls `change` for each frame in order, and resynthesises. The
/// result has the same length and no delay, and equals the input if nothing is changed.
Samples changeSpectra(std::span<const float> samples, int rate, std::size_t windowSize,
                      const std::function<void(const SpectrumFrame&)>& change, const Progress& progress);

} // namespace smalti
