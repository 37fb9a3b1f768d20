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

/// Reads each node's sound at `rate`, in parallel, and calls `work` with the index of each of its stretches.
void forEachStretch(const Corpus& corpus, std::span<const Stretch> stretches, SoundCache& cache, int rate,
                    Progress& progress, const std::function<void(std::size_t, const SharedSound&)>& work);

} // namespace smalti
