#include "core/base/Sorting.h"

#include <hwy/contrib/sort/vqsort.h>

#include <bit>
#include <vector>

namespace smalti {

namespace {

/// An integer that sorts as the number does. A double is a sign and a magnitude, so the negative ones are inverted,
/// which reverses their order, and the positive ones are lifted above them.
std::uint64_t sortableBits(double key) {
    constexpr std::uint64_t kSign = std::uint64_t{1} << 63U;
    const auto bits = std::bit_cast<std::uint64_t>(key + 0.0); // the addition makes a negative zero positive
    return (bits & kSign) != 0 ? ~bits : bits | kSign;
}

} // namespace

void sortByKeys(std::span<std::size_t> items, std::span<const double> keys) {
    std::vector<hwy::uint128_t> pairs(items.size());
    for (std::size_t i = 0; i < items.size(); ++i) {
        pairs[i].hi = sortableBits(keys[i]);
        pairs[i].lo = items[i];
    }
    hwy::Sorter()(pairs.data(), pairs.size(), hwy::SortAscending());
    for (std::size_t i = 0; i < items.size(); ++i) {
        items[i] = pairs[i].lo;
    }
}

} // namespace smalti
