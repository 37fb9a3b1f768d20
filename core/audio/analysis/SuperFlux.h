#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Progress.h"

namespace smalti {

inline constexpr std::size_t kOnsetHop = 256;

/// An onset detection function after SuperFlux (Böck and Widmer 2013): log-spectral flux against a maximum-filtered
/// past, so that vibrato does not count as a rise. It departs from the paper in using 40 mel bands, in counting the
/// neighbouring bands 3 dB lower, and in taking the maximum over several past frames too, against noise and beating.
///
/// For the frame centred on each hop, it gives the rise of the mean band in dB. `samples` are mono at kAnalysisRate.
Samples superFlux(std::span<const float> samples, const Progress& progress);

} // namespace smalti
