#pragma once

#include "core/query/neighbours/Scan.h"

namespace smalti {

/// A k-d tree with buckets (Bentley 1975; Friedman, Bentley and Finkel 1977), for exact nearest neighbours.
///
/// The points are rotated to their principal axes, where a few splits separate them best, and quantised to 16 bits.
/// Of the tree only two levels are kept, each node with its bounding box: the leaves, and groups of kBoxLanes leaves.
/// Vector code measures that many boxes at once, which takes the place of the descent.
///
/// The tree only rules rows out, with a margin for the quantising. The rest are measured as scanNearest would, so the
/// answer is the same bit for bit.
class KdTree {
public:
    /// Its margin for the quantising holds up to so many dimensions.
    static constexpr std::size_t kMostTerms = 128;

    /// Of the rows that `mask` has. The terms' targets are not used.
    KdTree(std::span<const ScanTerm> terms, std::span<const std::uint8_t> mask);

    /// `terms` have the columns and the weights that it was built with. `count` is at least 1.
    [[nodiscard]] std::vector<ScanHit> nearest(std::span<const ScanTerm> terms, std::size_t count) const;

private:
    void findRotation(std::span<const ScanTerm> terms);
    /// Laid out [point][axis].
    [[nodiscard]] std::vector<std::int16_t> quantisedPoints(std::span<const ScanTerm> terms) const;
    void packLeaves(const std::vector<std::int16_t>& points, const std::vector<std::uint32_t>& order);
    [[nodiscard]] std::vector<float> rotatedTarget(std::span<const ScanTerm> terms) const;
    /// Rows among which the `count` nearest are sure to be. Their distances are the tree's rough ones.
    [[nodiscard]] std::vector<ScanHit> candidatesNear(std::span<const float> target, std::size_t count) const;

    std::size_t width_;
    std::vector<float> mean_;
    /// From a difference from the mean to steps of the quantiser along the axes, weights included; [term][axis].
    std::vector<float> rotation_;
    std::vector<std::uint32_t> rows_; ///< leaf by leaf
    std::vector<std::int16_t> leaves_;
    std::vector<float> leafBoxes_; ///< a block for each group of leaves
    std::vector<float> groupBoxes_;
};

} // namespace smalti
