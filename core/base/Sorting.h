#pragma once

#include <cstddef>
#include <span>

namespace smalti {

/// Sorts `items` by their `keys`, and those of equal keys by themselves. Several times as fast as std::sort.
void sortByKeys(std::span<std::size_t> items, std::span<const double> keys);

} // namespace smalti
