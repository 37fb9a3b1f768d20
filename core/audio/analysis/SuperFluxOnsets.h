#pragma once

#include "core/base/Progress.h"

#include <span>
#include <vector>

namespace smalti {

/// Plain peak picking on superFlux(): where attacks in `samples` (mono, at kAnalysisRate) begin, at least `gap` samples
/// apart. The diffusion effect is built on it, so a change to any result would change the sound of stored Scores.
/// Everything else uses findOnsets(), which hears better.
std::vector<std::size_t> superFluxOnsets(std::span<const float> samples, std::size_t gap,
                                         const Progress& progress = Progress::unwatched());

} // namespace smalti
