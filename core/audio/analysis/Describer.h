#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Descriptors.h"
#include "core/base/Progress.h"

#include <span>
#include <vector>

namespace smalti {

/// Measures one unit, of any length, from its own samples alone, so that a neighbour's attack never leaks in. The
/// families that are `wanted` are finite, and the others are kUnmeasured.
DescriptorValues describeSegment(const AnalysisSignal& signal, Segment segment, FamilySet wanted = kAllFamilies);

/// Describes each segment, in parallel.
std::vector<DescriptorValues> describeSegments(const AnalysisSignal& signal, std::span<const Segment> segments,
                                               const Progress& progress = Progress::unwatched(),
                                               FamilySet wanted = kAllFamilies);

/// Describes a whole sound as if it were one unit.
DescriptorValues describeSound(const Sound& sound);

} // namespace smalti
