#pragma once

#include "core/query/neighbours/Shortlist.h"

namespace smalti {

/// Boxes lie side by side in blocks of this many, and a leaf holds four times as many points.
inline constexpr std::size_t kBoxLanes = 16;
inline constexpr std::size_t kLeafPoints = 4 * kBoxLanes;

// Vector code, chosen at run time for the processor.

/// The squared distance from `point` to each box. A block is laid out [dimension][low, high][lane].
void distancesToBoxes(std::span<const float> point, const float* blocks, std::span<float> distances);

/// The squared distance from `point` to each point of a leaf, which is laid out [dimension][point]. It gives up, and
/// returns false, once all are beyond `bound`.
bool distancesInLeaf(std::span<const float> point, const std::int16_t* leaf, float bound,
                     std::span<float, kLeafPoints> distances);

} // namespace smalti
