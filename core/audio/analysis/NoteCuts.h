#pragma once

#include "core/audio/analysis/HeardFrames.h"

#include <vector>

namespace smalti {

/// A unit for each note of a voice or of legato playing. A note starts where the voice comes in, or where it slurs to
/// another pitch. A sound with no pitch gives one unit at most.
std::vector<SampleRange> cutAtNotes(const AnalysisSignal& signal, double sensitivity, std::size_t shortest,
                                    const Progress& progress);

} // namespace smalti
