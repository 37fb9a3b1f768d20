#pragma once

#include "core/audio/dsp/Interpolator.h"

namespace smalti {

/// Sums are kept in this many lanes on every processor, so that all give the same bits.
inline constexpr std::int64_t kSincLanes = 8;

/// For each phase, its taps and then how they differ from the next phase's. `taps` is a multiple of kSincLanes.
struct SincTable {
    const float* weights = nullptr;
    std::int64_t taps = 0;
    double phases = 0;
};

/// The work of Interpolator::read.
void readSinc(SincTable table, std::span<const float> left, std::span<const float> right, Interpolator::Run run,
              std::span<std::array<float, 2>> frames);

} // namespace smalti
