#pragma once

#include "core/tools/mosaic/Mosaic.h"
#include "core/tools/mosaic/TileEdits.h"

namespace smalti {

/// Matches the target again where those tiles are, and puts others in their place, as replaceTiles() does. Each `roll`
/// gives other ones.
TileIndices rollAgain(const MosaicWork& work, EditedScore& edited, const TileIndices& indices, std::uint64_t roll);

} // namespace smalti
