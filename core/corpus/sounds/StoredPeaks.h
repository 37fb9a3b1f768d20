#pragma once

#include "core/corpus/sounds/SoundCache.h"

namespace smalti {

/// How many frames each stored peak stands for.
inline constexpr std::int64_t kFramesInAPeak = 256;

/// The lowest sample of each kFramesInAPeak frames as one channel, and the highest as another. They are worked out
/// once, a block at a time, and kept in the store.
SharedSound storedPeaksOf(const Recipe& recipe, SoundCache& cache, const Progress& progress);

} // namespace smalti
