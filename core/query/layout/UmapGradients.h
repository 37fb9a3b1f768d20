#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace smalti {

/// What UMAP multiplies the difference of two points by, to move the first. Two points that are d apart on the map have
/// a similarity of 1 / (1 + a d^2b), and these come from the gradient of its cross entropy.
///
/// A power is slow, so they are looked up by the leading bits of the squared distance as a float. With the exponent
/// and five bits of the mantissa, that makes 32 entries to each doubling, from 1e-9 to 1e6.
class UmapGradients {
public:
    struct Coefficients {
        float attraction = 0; ///< negative
        float repulsion = 0;
    };

    /// `minDistance` is the paper's min-dist.
    explicit UmapGradients(double minDistance);

    [[nodiscard]] const Coefficients& at(float squaredDistance) const {
        const std::uint32_t key = std::bit_cast<std::uint32_t>(squaredDistance) >> kDroppedBits;
        return table_[std::clamp(key, kFirstKey, kFirstKey + kEntries - 1) - kFirstKey];
    }

private:
    static constexpr std::uint32_t kDroppedBits = 18;
    static constexpr std::uint32_t kFirstKey = std::bit_cast<std::uint32_t>(1e-9F) >> kDroppedBits;
    static constexpr std::uint32_t kEntries = 1600;

    std::array<Coefficients, kEntries> table_{}; ///< the first stays 0, for points that coincide
};

} // namespace smalti
