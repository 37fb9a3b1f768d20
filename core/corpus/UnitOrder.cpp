#include "corpus/UnitOrder.h"

#include <numeric>

namespace smalti {
namespace {

constexpr double kAdjoining = 1e-4;

} // namespace

UnitOrder::UnitOrder(UnitTable units) : units_(std::move(units)), rows_(units_.size()), places_(units_.size()) {
    const auto earlier = [nodes = units_.nodes(), segments = units_.segments()](Row one, Row other) {
        return std::tuple(nodes[one], segments[one].onset, one) <
               std::tuple(nodes[other], segments[other].onset, other);
    };
    std::iota(rows_.begin(), rows_.end(), 0);
    if (!std::is_sorted(rows_.begin(), rows_.end(), earlier)) {
        std::sort(rows_.begin(), rows_.end(), earlier);
    }
    for (std::size_t place = 0; place < rows_.size(); ++place) {
        places_[rows_[place]] = place;
    }
}

std::optional<Row> UnitOrder::beside(Row row, std::ptrdiff_t steps) const {
    const std::size_t place = places_[row] + steps; // wraps round to a huge number before the first
    return place < rows_.size() && units_.nodes()[rows_[place]] == units_.nodes()[row] ? std::optional(rows_[place])
                                                                                       : std::nullopt;
}

std::optional<Row> UnitOrder::successor(Row row) const {
    const std::optional<Row> next = beside(row, 1);
    return next && std::abs(units_.segments()[*next].onset - units_.segments()[row].end()) < kAdjoining ? next
                                                                                                        : std::nullopt;
}

std::optional<Row> UnitOrder::predecessor(Row row) const {
    const std::optional<Row> before = beside(row, -1);
    return before && successor(*before) == row ? before : std::nullopt;
}

std::vector<Row> UnitOrder::under(NodeId node, Segment stretch) const {
    auto row = std::partition_point(rows_.begin(), rows_.end(), [&](Row each) {
        return std::pair(units_.nodes()[each], units_.segments()[each].end()) <
               std::pair(node, stretch.onset + kAdjoining);
    });
    std::vector<Row> found;
    for (; row != rows_.end() && units_.nodes()[*row] == node &&
           units_.segments()[*row].onset < stretch.end() - kAdjoining;
         ++row) {
        found.push_back(*row);
    }
    return found;
}

} // namespace smalti
