#pragma once

#include "core/base/Progress.h"

#include <cstddef>
#include <span>
#include <vector>

namespace smalti {

/// Where the attacks in `samples` (mono, at kAnalysisRate) begin, in rising order and at least `gap` samples apart.
/// `sensitivity` runs from 0 to 100. The result does not depend on the sound's overall level.
std::vector<std::size_t> findOnsets(std::span<const float> samples, double sensitivity, std::size_t gap,
                                    const Progress& progress = Progress::unwatched());

} // namespace smalti
