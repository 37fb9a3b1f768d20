#include "core/corpus/model/UnitOrder.h"

#include <numeric>

namespace smalti {
namespace {

constexpr double kAdjoining = 1e-4;

} // namespace

UnitOrder::UnitOrder(UnitTable units) : units_(std::move(units)) {
    const auto earlier = [nodes = units_.nodes(), segments = units_.segments()](Row one, Row other) {
        return std::tuple(nodes[one], segments[one].onset, one) <
               std::tuple(nodes[other], segments[other].onset, other);
    };
    Row sorted = 1;
    while (sorted < units_.size() && earlier(sorted - 1, sorted)) {
        ++sorted;
    }
    if (sorted >= units_.size()) {
        return;
    }
    rows_ = rows();
    const auto rest = rows_.begin() + static_cast<std::ptrdiff_t>(sorted);
    std::sort(rest, rows_.end(), earlier);
    std::inplace_merge(rows_.begin(), rest, rows_.end(), earlier);
    places_.resize(rows_.size());
    for (std::size_t place = 0; place < rows_.size(); ++place) {
        places_[rows_[place]] = place;
    }
}

std::vector<Row> UnitOrder::rows() const {
    std::vector<Row> all(units_.size());
    for (std::size_t place = 0; place < all.size(); ++place) {
        all[place] = rowAt(place);
    }
    return all;
}

std::optional<Row> UnitOrder::beside(Row row, std::ptrdiff_t steps) const {
    const std::size_t place =
        (places_.empty() ? row : places_[row]) + steps; // wraps round to a huge number before the first
    return place < units_.size() && units_.nodes()[rowAt(place)] == units_.nodes()[row] ? std::optional(rowAt(place))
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
    std::size_t place = 0;
    for (std::size_t end = units_.size(); place < end;) {
        const std::size_t middle = std::midpoint(place, end);
        if (std::pair(units_.nodes()[rowAt(middle)], units_.segments()[rowAt(middle)].end()) <
            std::pair(node, stretch.onset + kAdjoining)) {
            place = middle + 1;
        } else {
            end = middle;
        }
    }
    std::vector<Row> found;
    for (; place < units_.size() && units_.nodes()[rowAt(place)] == node &&
           units_.segments()[rowAt(place)].onset < stretch.end() - kAdjoining;
         ++place) {
        found.push_back(rowAt(place));
    }
    return found;
}

} // namespace smalti
