#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace smalti {

/// 186 ms, which tells apart two tones a semitone apart above middle C.
inline constexpr std::size_t kPartialFrameSize = 8192;

struct Partial {
    double hertz = 0;
    double amplitude = 0; ///< in no particular unit
};

/// The strongest spectral peaks up to 8 kHz and within 40 dB of one another, from the lowest up. `frame` is at
/// kAnalysisRate, and at most kPartialFrameSize long.
std::vector<Partial> strongestPartials(std::span<const float> frame);

/// For a peak of a power spectrum: how far, in bins, the top of the parabola through the three log powers lies from it.
double peakShift(double before, double peak, double after);

} // namespace smalti
