#pragma once

#include "core/score/Mixing.h"

namespace smalti {

/// The Score in stereo at `rate`, exactly as long as it says, and limited so that it never clips. The corpus
/// serves only to find files that have moved.
Sound renderScore(const Score& score, const Corpus& corpus, SoundCache& cache, int rate, Progress& progress);

/// Renders one Score after another, and mixes again only where the tiles differ. The samples are renderScore()'s.
/// Any thread.
class KeptMix {
public:
    Sound render(const Score& score, const Corpus& corpus, SoundCache& cache, int rate, Progress& progress);

private:
    std::mutex mutex_;
    Score score_;
    Sound mix_;                     ///< before the limiter
    std::vector<FrameRange> stale_; ///< where it is not yet the Score's, since a render may be cancelled
};

} // namespace smalti
