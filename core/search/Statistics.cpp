#include "search/Statistics.h"

namespace smalti {

Moments momentsOf(std::span<const float> column, const Pool& pool) {
    if (pool.empty()) {
        return {};
    }
    // Measured from one of the values, so that equal values give a variance of exactly 0.
    const RowMask& mask = pool.mask();
    const double origin = column[std::find(mask.begin(), mask.end(), 1) - mask.begin()];
    double sum = 0;
    double squares = 0;
    for (Row row = 0; row < column.size(); ++row) {
        const double offset = (column[row] - origin) * mask[row];
        sum += offset;
        squares += offset * offset;
    }
    const auto count = static_cast<double>(pool.size());
    return {.mean = origin + sum / count, .variance = std::max(0.0, (squares - sum * sum / count) / count)};
}

} // namespace smalti
