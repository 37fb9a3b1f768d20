#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/corpus/sounds/SoundCache.h"

namespace smalti {

/// Units of a pool that follow one another in their sound with no gap.
struct Stretch {
    NodeId node{};
    Segment segment;
    std::vector<Row> rows; ///< in order of time

    /// The unit that sounds at `time` in the node, or the nearest.
    [[nodiscard]] Row rowAt(const UnitTable& units, double time) const;
};

/// All that a pool may sound, node by node and in order of time.
std::vector<Stretch> stretchesOf(const Corpus& corpus, const Pool& pool);

double secondsOf(std::span<const Stretch> stretches);

/// For each of a sound's stretches, the sound at `rate` or a window on it. Little more is held than the stretches, so a
/// limit on their length is one on memory.
std::vector<SharedSound> readStretches(const Recipe& recipe, std::span<const Segment> stretches,
                                       const SoundCache& cache, int rate, const Progress& progress);

/// Does that for each node, in parallel, and calls `work` with the index of its first stretch and what was read.
void forEachNode(const Corpus& corpus, std::span<const Stretch> stretches, const SoundCache& cache, int rate,
                 Progress& progress, const std::function<void(std::size_t first, std::span<const SharedSound>)>& work);

} // namespace smalti
