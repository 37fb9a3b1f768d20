#pragma once

#include "corpus/Pool.h"
#include "corpus/SoundCache.h"
#include "mosaic/MosaicSettings.h"
#include "score/Score.h"

namespace smalti {

/// Rebuilds `target` (mono or stereo) from the pool's units: cuts it into pieces, finds the unit nearest in timbre to
/// each, and shapes that to the piece's level and length. The Score is as long as the target and aligned with it.
/// Throws an Error that says why if the pool has no unit that can be heard.
Score makeMosaic(const Corpus& corpus, Pool pool, const Sound& target, const MosaicSettings& settings,
                 SoundCache& cache, Progress& progress);

} // namespace smalti
