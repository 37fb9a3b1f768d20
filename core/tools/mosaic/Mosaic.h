#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/query/neighbours/NeighbourFinder.h"
#include "core/score/Score.h"
#include "core/tools/mosaic/MosaicSettings.h"

namespace smalti {

/// A sound to rebuild, in mono or stereo, with what is known of where it comes from.
struct MosaicTarget {
    const Sound& sound;
    std::string fileHash;
    std::optional<NodeId> node;
};

/// What a mosaic is made with.
struct MosaicWork {
    const Corpus& corpus;
    const Pool& pool;
    MosaicTarget target;
    const MosaicSettings& settings;
    SoundCache& cache;
    Progress& progress;
};

/// Rebuilds the target from the pool's units: cuts it into segments, chooses units for each, and shapes them to the
/// segment's level and length. The Score is as long as the target and aligned with it. `notes` tells where a rule gave
/// way. Throws an Error that names the filter or the stage if there is nothing to choose from.
Score makeMosaic(const MosaicWork& work, std::vector<std::string>& notes);

/// The units that could take a tile's place, the best first.
std::vector<Match> alternativesFor(const MosaicWork& work, const Tile& tile, std::size_t count);

/// Puts a unit in a tile's place, shaped to the target there. If it is shorter than the tile, the tile shrinks.
void swapTile(const MosaicWork& work, Score& score, std::size_t tile, Row unit);

} // namespace smalti
