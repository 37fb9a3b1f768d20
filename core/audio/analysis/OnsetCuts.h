#pragma once

#include "core/audio/analysis/OnsetCurves.h"

#include <vector>

namespace smalti {

/// A unit from each attack to the next. None for digital silence.
std::vector<SampleRange> cutAtOnsets(const AnalysisSignal& signal, double sensitivity, std::size_t shortest,
                                     const Progress& progress);

/// A unit from each of `starts` to the next, unless the sound dies into a long silence first.
/// `starts` are samples, in rising order.
std::vector<SampleRange> unitsFrom(std::vector<std::size_t> starts, const AnalysisSignal& signal,
                                   const OnsetCurves& curves, std::size_t shortest);

} // namespace smalti
