#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace smalti {

/// How the distance between two values of a signal is measured.
enum class SignalMetric : std::uint8_t {
    Linear,
    Circular, ///< in cycles, so never over a half
    Octaves,  ///< between frequencies
};

double signalDistance(SignalMetric metric, double one, double other);

/// One signal of a kernel space.
struct KernelAxis {
    SignalMetric metric = SignalMetric::Linear;
    double deviation = 1;
};

inline constexpr std::size_t kMostKernelAxes = 5;
/// A value for each signal that is defined.
using KernelPoint = std::array<std::optional<float>, kMostKernelAxes>;

struct Kernel {
    KernelPoint mean;
    float weight = 1;
    std::uint32_t label = 0; ///< the caller's, for what else belongs to it
};

/// A kernel density estimate: a sum of Gaussians over signals in metric spaces, from "Probabilistic Audio Resynthesis"
/// by Prince, Wampler and Wilamowska, which is "the paper" in this folder. An axis counts only where both the point and
/// the kernel have a value on it, so it answers on any subset of its axes.
struct KernelModel {
    std::vector<KernelAxis> axes;
    std::vector<Kernel> kernels;

    /// Equation 9, with the normaliser for as many axes as count.
    [[nodiscard]] double strength(const Kernel& kernel, const KernelPoint& point) const;
    /// The joint density of the point's values.
    [[nodiscard]] double density(const KernelPoint& point) const;
    /// The density of `values` given `known`. The two have no axis in common.
    [[nodiscard]] double conditional(const KernelPoint& values, const KernelPoint& known) const;

    /// The model given one signal's value: weights that sum to `share`, without the kernels that hardly count.
    /// However far the value is from all kernels, the nearest remain.
    [[nodiscard]] KernelModel given(std::size_t axis, double value, double share = 1) const;
};

} // namespace smalti
