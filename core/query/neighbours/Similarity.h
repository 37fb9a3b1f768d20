#pragma once

#include "core/corpus/model/UnitTable.h"

namespace smalti {

/// Timbre distances between two runs of units, in at most so many cells. Where a cell stands for several pairs, it
/// holds their exact root mean square, which takes time and memory in proportion to the runs and not to their product.
struct DistanceGrid {
    std::size_t columns = 0;
    std::size_t lines = 0;
    std::vector<float> distances; ///< line by line
};

DistanceGrid distanceGrid(const UnitTable& units, std::span<const Row> across, std::span<const Row> down,
                          std::size_t mostCells);

} // namespace smalti
