#pragma once

#include "core/audio/analysis/PitchContour.h"

#include <vector>

namespace smalti {

/// The frames at which a voice leaves one held pitch for another without a break. `voiced` are the frames to look at,
/// in rising order. Vibrato, a scoop up to a note and a fall from it are no slurs. `strictness` is 1 as a rule.
std::vector<FrameIndex> findSlurs(const PitchContour& contour, std::span<const FrameIndex> voiced, float strictness);

} // namespace smalti
