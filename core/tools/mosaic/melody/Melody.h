#pragma once

#include "core/tools/mosaic/Mosaic.h"

namespace smalti {

/// Cuts the target into notes, and plays each with one unit that is transposed to its pitch and held through it.
/// Whatever has no pitch is matched by sound. A target that is written gives its notes as they are, chords included.
Score makeMelody(const MosaicWork& work, std::vector<std::string>& notes);

// Where the target has no pitch under the tile, these two go by sound.
std::vector<Match> alternativeNotes(const MosaicWork& work, const Tile& tile, std::size_t count);
void swapNote(const MosaicWork& work, Score& score, std::size_t tile, Row unit);

} // namespace smalti
