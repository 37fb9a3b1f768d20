#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace smalti {

/// One dimension of a search. It adds weight × (column[row] − target)² to a row's squared distance.
struct ScanTerm {
    const float* column = nullptr;
    float target = 0;
    float weight = 1; ///< not negative
};

struct ScanHit {
    float squaredDistance = 0;
    std::size_t row = 0;

    auto operator<=>(const ScanHit&) const = default;
};

inline float squaredDistanceOf(std::span<const ScanTerm> terms, std::size_t row) {
    float sum = 0;
    for (const ScanTerm& term : terms) {
        const float difference = term.column[row] - term.target;
        sum += difference * difference * term.weight;
    }
    return sum;
}

/// The `count` nearest of the first `rows` rows, nearest first, and of equals the lower row first. Where `mask` is
/// not empty, only rows with a non-zero entry count. This is vector code, chosen at run time for the processor; it
/// adds the terms in order, and gives bit for bit what a plain loop would. It is fastest with the largest term first.
std::vector<ScanHit> scanNearest(std::span<const ScanTerm> terms, std::size_t rows, std::span<const std::uint8_t> mask,
                                 std::size_t count);

} // namespace smalti
