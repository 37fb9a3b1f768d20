#include "core/query/neighbours/Similarity.h"

#include "core/audio/analysis/Mfcc.h"

namespace smalti {
namespace {

struct UnitBlock {
    Mfccs mean{};
    float variance = 0; ///< summed over the coefficients
};

std::vector<UnitBlock> blocksOf(const UnitTable& units, std::span<const Row> rows, std::size_t most) {
    std::vector<UnitBlock> blocks(std::min(rows.size(), most));
    for (std::size_t k = 0; k < kMfccCount; ++k) {
        const std::span<const float> column = units.column(mfcc(k));
        for (std::size_t block = 0; block < blocks.size(); ++block) {
            const std::size_t first = block * rows.size() / blocks.size();
            const std::span<const Row> own = rows.subspan(first, (block + 1) * rows.size() / blocks.size() - first);
            double sum = 0;
            double squares = 0;
            for (const Row row : own) {
                sum += column[row];
                squares += static_cast<double>(column[row]) * column[row];
            }
            const double mean = sum / static_cast<double>(own.size());
            blocks[block].mean[k] = static_cast<float>(mean);
            blocks[block].variance +=
                static_cast<float>(std::max(0.0, squares / static_cast<double>(own.size()) - mean * mean));
        }
    }
    return blocks;
}

} // namespace

DistanceGrid distanceGrid(const UnitTable& units, std::span<const Row> across, std::span<const Row> down,
                          std::size_t mostCells) {
    const std::vector<UnitBlock> columns = blocksOf(units, across, mostCells);
    const std::vector<UnitBlock> lines = blocksOf(units, down, mostCells);
    DistanceGrid grid{columns.size(), lines.size()};
    for (const UnitBlock& line : lines) {
        for (const UnitBlock& column : columns) {
            // The mean squared distance over all pairs is that between the two means, plus both variances.
            float sum = line.variance + column.variance;
            for (std::size_t k = 0; k < kMfccCount; ++k) {
                sum += (line.mean[k] - column.mean[k]) * (line.mean[k] - column.mean[k]);
            }
            grid.distances.push_back(std::sqrt(sum));
        }
    }
    return grid;
}

} // namespace smalti
