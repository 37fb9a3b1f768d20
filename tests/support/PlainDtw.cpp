#include "tests/support/PlainDtw.h"

#include <algorithm>
#include <cmath>

namespace smalti::test {

BandIndex::Winner plainDtwWinner(const BandFrames& input, std::span<const BandFrames> segments) {
    BandIndex::Winner best;
    std::vector<float> costs;
    for (std::size_t index = 0; index < segments.size(); ++index) {
        const BandFrames& segment = segments[index];
        const std::size_t columns = segment.count;
        costs.resize(input.count * columns);
        for (std::size_t i = 0; i < input.count; ++i) {
            for (std::size_t j = 0; j < columns; ++j) {
                float sum = 0;
                for (std::size_t n = 0; n < input.width; ++n) {
                    sum += (input[i][n] - segment[j][n]) * (input[i][n] - segment[j][n]);
                }
                const std::size_t cell = i * columns + j;
                float before = 0;
                if (i > 0 && j > 0) {
                    before = std::min({costs[cell - 1], costs[cell - columns], costs[cell - columns - 1]});
                } else if (cell > 0) {
                    before = costs[i > 0 ? cell - columns : cell - 1];
                }
                costs[cell] = std::sqrt(sum) + before;
            }
        }
        if (costs.back() < best.cost) {
            best = {index, costs.back()};
        }
    }
    return best;
}

} // namespace smalti::test
