#pragma once

#include "core/tools/texture/GrainLayout.h"
#include "core/tools/texture/Ordering.h"

namespace smalti {

struct RefinementWork {
    const SourceGrains& source;
    std::span<const Cell> cells; ///< of the source's grains
    const Binning& binning;
    std::span<const Shares> references; ///< for equal stages of the texture, each of which is refined towards its own
    const GrainLayout& layout;
    const GrainDistance& distance;
    const TextureSettings& settings;
};

/// Overlapping grains make timbres that none of them has. This is a local search by analysis-by-synthesis: it mixes
/// them, tries other grains in each one's place, measures the frames that change, and keeps each swap that lowers the
/// divergence of the mixed sound. It also tries each grain a little quieter, and returns the gains.
Samples refineGrains(GrainOrder& grains, const RefinementWork& work, Random& random, Progress& progress);

} // namespace smalti
