#pragma once

#include "core/score/Score.h"
#include "core/tools/mosaic/harmony/FrameBank.h"

namespace smalti {

/// A piece of a stretch that plays on through several frames of the target. It fades in over the hop before its first,
/// and out over the hop after its last.
struct Run {
    Lead lead; ///< what lies under its first frame
    std::int64_t firstFrame = 0;
    int layer = 0;
    Samples gains; ///< an amplitude at the centre of each frame

    /// The place in the stretch that lies under the run's nth frame.
    [[nodiscard]] std::int64_t centreAt(std::size_t frame) const {
        return lead.centre + std::llround(static_cast<double>(frame) * kHarmonyHop * lead.ratio);
    }
};

/// The tile's node is the stretch's. It never reaches outside the stretch.
Tile tileOf(const Run& run);

/// Adds the run's tile, and its source.
void addRun(Score& score, const Run& run, const FrameBank& bank);

} // namespace smalti
