#pragma once

#include "corpus/SoundCache.h"
#include "score/Score.h"

namespace smalti {

/// The node of `corpus` that has the sound of one of the Score's sources, whatever its id. Throws an Error if none has.
NodeId resolveSource(const Corpus& corpus, NodeId node, const ScoreSource& source);

/// The Score in stereo at `rate`, exactly as long as it says, and limited so that it never clips.
Sound renderScore(const Score& score, const Corpus& corpus, SoundCache& cache, int rate, Progress& progress);

} // namespace smalti
