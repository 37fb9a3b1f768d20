#pragma once

#include "core/audio/analysis/OnsetCurves.h"

#include <vector>

namespace smalti {

/// The samples at which the sound's attacks begin, in rising order and at least `gap` apart. `sensitivity` runs from 0
/// to 100. The result does not depend on the sound's overall level.
std::vector<std::size_t> findOnsets(const AnalysisSignal& signal, double sensitivity, std::size_t gap,
                                    const Progress& progress = Progress::unwatched());
/// The same from the sound's curves.
std::vector<std::size_t> findOnsets(const AnalysisSignal& signal, const OnsetCurves& curves, double sensitivity,
                                    std::size_t gap, const Progress& progress);

} // namespace smalti
