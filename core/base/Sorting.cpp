#include "core/base/Sorting.h"

#include <hwy/contrib/sort/vqsort.h>

#include <bit>
#include <vector>

namespace smalti {

void sortByKeys(std::span<std::size_t> items, std::span<const double> keys) {
    constexpr std::uint64_t kSign = std::uint64_t{1} << 63U;
    std::vector<hwy::uint128_t> pairs(items.size());
    for (std::size_t i = 0; i < items.size(); ++i) {
        const auto bits = std::bit_cast<std::uint64_t>(keys[i] + 0.0); // no negative zero
        pairs[i].hi = (bits & kSign) != 0 ? ~bits : bits | kSign;
        pairs[i].lo = items[i];
    }
    hwy::Sorter()(pairs.data(), pairs.size(), hwy::SortAscending());
    for (std::size_t i = 0; i < items.size(); ++i) {
        items[i] = pairs[i].lo;
    }
}

} // namespace smalti
