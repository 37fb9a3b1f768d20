#pragma once

#include "core/tools/instrument/KernelModel.h"

namespace smalti {

/// A model's kernels in order along one linear or circular axis, so that a query reads only those within reach.
class KernelIndex {
public:
    /// Every kernel has a value on `axis`.
    KernelIndex(const KernelModel& model, std::size_t axis);

    /// The kernels near a point. It holds until the next query.
    struct Near {
        std::size_t first = 0;          ///< within values() and labels()
        std::span<const float> weights; ///< each one's share of the density there; they sum to 1
    };

    /// The point has a value on the index's axis, and its other values are on linear axes.
    Near near(const KernelPoint& point);
    /// The mean of a linear signal, given the point. Every kernel has a value of that signal.
    float expected(std::size_t axis, const KernelPoint& point);

    [[nodiscard]] const std::vector<float>& values(std::size_t axis) const { return values_[axis]; }
    [[nodiscard]] const std::vector<std::uint32_t>& labels() const { return labels_; }

private:
    std::vector<KernelAxis> axes_;
    std::size_t axis_;
    std::array<std::vector<float>, kMostKernelAxes> values_; ///< NaN where a kernel has none
    std::vector<float> logWeights_;
    std::vector<std::uint32_t> labels_;
    std::vector<float> weights_;
};

} // namespace smalti
