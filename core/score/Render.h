#pragma once

#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"

namespace smalti {

/// The Score in stereo at `rate`, exactly as long as it says, and limited so that it never clips. The corpus
/// serves only to find files that have moved.
Sound renderScore(const Score& score, const Corpus& corpus, SoundCache& cache, int rate, Progress& progress);

} // namespace smalti
