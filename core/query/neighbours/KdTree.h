#pragma once

#include "core/query/neighbours/Scan.h"

namespace smalti {

/// An index for exact nearest neighbours. The points are turned to their principal axes, rounded to 16 bits, and
/// sorted into boxes within boxes. That only rules rows out, with a margin for the rounding; the rest are measured as
/// scanNearest would, so the answer is the same bit for bit.
class BoxIndex {
public:
    /// Of the rows that `mask` has. The terms' targets are not used.
    BoxIndex(std::span<const ScanTerm> terms, std::span<const std::uint8_t> mask);

    /// `terms` have the columns and the weights that it was built with. `count` is at least 1.
    [[nodiscard]] std::vector<ScanHit> nearest(std::span<const ScanTerm> terms, std::size_t count) const;

private:
    void findAxes(std::span<const ScanTerm> terms);
    [[nodiscard]] std::vector<std::int16_t> turnedPoints(std::span<const ScanTerm> terms);
    void packLeaves(const std::vector<std::int16_t>& points, const std::vector<std::uint32_t>& order);

    std::size_t width_;
    std::vector<float> mean_;
    std::vector<float> turn_; ///< from a difference from the mean to steps along the axes; [term][axis]
    double step_ = 1;
    std::vector<std::uint32_t> rows_; ///< leaf by leaf
    std::vector<std::int16_t> leaves_;
    std::vector<float> leafBoxes_; ///< a block for each group of leaves
    std::vector<float> groupBoxes_;
};

} // namespace smalti
