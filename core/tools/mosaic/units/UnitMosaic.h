#pragma once

#include "core/tools/mosaic/Mosaic.h"

namespace smalti {

// Concatenative synthesis by unit selection (Schwarz 2004): the target is cut into segments, units are chosen for each,
// and those are shaped to the segment's level and length.

Score makeUnitMosaic(const MosaicWork& work, std::vector<std::string>& notes);
/// The same for those segments of the target alone.
Score coverSegments(const MosaicWork& work, std::vector<Segment> segments, std::vector<std::string>& notes);
/// The target's segments, cut in that way.
std::vector<Segment> segmentsOfTarget(const MosaicWork& work, Segmentation cut);

std::vector<Match> alternativeUnits(const MosaicWork& work, const Tile& tile, std::size_t count);
void swapUnit(const MosaicWork& work, Score& score, std::size_t tile, Row unit);

} // namespace smalti
