#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/corpus/filter/Pool.h"
#include "core/corpus/model/UnitOrder.h"
#include "core/score/Score.h"
#include "core/tools/mosaic/MosaicSettings.h"

namespace smalti {

/// A unit chosen to stand for a stretch of the target. Times are in seconds.
struct Placement {
    Row row = 0;
    Segment stretch;
    double offset = 0; ///< the point in the node's sound that is heard as the stretch begins
    double lead = 0;   ///< for how long it fades in before that, while the tile before it fades out
    double transposition = 1;
    int layer = 0;
    /// The gain at even steps through the stretch, where layering has worked it out; else it follows the level.
    std::vector<double> gains;
};

/// Lays units over stretches of the target.
struct Placer {
    const UnitTable& units;
    const Pool& pool;
    const UnitOrder& order;
    const MosaicSettings& settings;

    /// Over as much of `rest` as the unit can cover. `pitch` is the target's there, or 0.
    [[nodiscard]] Placement place(Row row, Segment rest, bool startsSegment, double pitch = 0) const;
};

/// The grain for a placement, with a gain that follows the target's level. It is silent by the end of its stretch, so
/// whatever follows the unit in `source`, the node's sound, is never heard. It starts `lead` before the stretch.
Grain shapeGrain(const Placement& placement, const Sound& source, const AnalysisSignal& target,
                 const MosaicSettings& settings);

/// Gives the grain, which starts at `time` in the target, a gain that follows the target's level by `percent`.
void followLevel(Grain& grain, const Sound& source, double time, const AnalysisSignal& target, double percent);

/// Makes one uncut tile of each run that follows on in its sound. `tiles` answer to `placements`, in order of time.
std::vector<Tile> joinRuns(const std::vector<Tile>& tiles, const std::vector<Placement>& placements,
                           const Placer& placer);

} // namespace smalti
