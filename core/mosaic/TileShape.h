#pragma once

#include "analysis/AnalysisSignal.h"
#include "mosaic/MosaicSettings.h"
#include "score/Score.h"

namespace smalti {

/// Short enough to keep an attack, and long enough to hide a cut in the middle of a bass note.
inline constexpr double kAttackFade = 0.002;

/// A unit chosen to stand for a stretch of the target. Times are in seconds.
struct Placement {
    UnitId unit{};
    NodeId node{};
    Segment stretch;
    double offset = 0; ///< the point in the node's sound that is heard as the stretch begins
    double lead = 0;   ///< for how long it fades in before that, while the tile before it fades out
};

/// The tile for a placement, with a gain that follows the target's level. It is silent by the end of its stretch, so
/// whatever follows the unit in `source`, the node's sound, is never heard.
Tile shapeTile(const Placement& placement, const Sound& source, const AnalysisSignal& target,
               const MosaicSettings& settings);

} // namespace smalti
