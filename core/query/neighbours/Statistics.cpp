#include "core/query/neighbours/Statistics.h"

namespace smalti {

Moments momentsOf(std::span<const float> column, const Pool& pool) {
    if (pool.empty()) {
        return {};
    }
    const RowMask& mask = pool.mask();
    const auto counts = [&](Row row) { return mask[row] != 0 && isMeasured(column[row]); };
    Row first = 0;
    while (first < column.size() && !counts(first)) {
        ++first;
    }
    if (first == column.size()) {
        return {};
    }
    // Measured from one of the values, so that equal values give a variance of exactly 0.
    const double origin = column[first];
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (Row row = first; row < column.size(); ++row) {
        const double offset = counts(row) ? column[row] - origin : 0;
        count += counts(row) ? 1 : 0;
        sum += offset;
        squares += offset * offset;
    }
    return {.mean = origin + sum / count, .variance = std::max(0.0, (squares - sum * sum / count) / count)};
}

Histogram histogramOf(std::span<const float> column, const Pool& pool, std::size_t bins) {
    Histogram histogram{.counts = std::vector<double>(bins)};
    const std::vector<Row> rows = pool.rows();
    if (rows.empty()) {
        return histogram;
    }
    const auto [least, most] =
        std::minmax_element(rows.begin(), rows.end(), [&](Row one, Row other) { return column[one] < column[other]; });
    histogram.low = column[*least];
    histogram.step = column[*most] > column[*least] ? (column[*most] - histogram.low) / static_cast<double>(bins) : 1;
    for (const Row row : rows) {
        const auto bin = static_cast<std::size_t>((column[row] - histogram.low) / histogram.step);
        ++histogram.counts[std::min(bins - 1, bin)];
    }
    return histogram;
}

} // namespace smalti
