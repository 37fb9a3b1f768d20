#pragma once

#include "core/audio/analysis/HeardFrames.h"

#include <vector>

namespace smalti {

/// A unit for each stretch of one timbre that lasts a second or more. A change of level alone makes no cut.
std::vector<SampleRange> cutAtNovelty(const AnalysisSignal& signal, double sensitivity, std::size_t shortest,
                                      const Progress& progress);

} // namespace smalti
