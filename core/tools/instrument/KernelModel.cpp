#include "core/tools/instrument/KernelModel.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace smalti {

double signalDistance(SignalMetric metric, double one, double other) {
    if (metric == SignalMetric::Octaves) {
        return std::abs(std::log2(one / other));
    }
    return std::abs(metric == SignalMetric::Circular ? std::remainder(one - other, 1.0) : one - other);
}

double KernelModel::strength(const Kernel& kernel, const KernelPoint& point) const {
    double value = kernel.weight;
    for (std::size_t i = 0; i < axes.size(); ++i) {
        if (point[i] && kernel.mean[i]) {
            const double distance = signalDistance(axes[i].metric, *point[i], *kernel.mean[i]) / axes[i].deviation;
            value *= std::exp(-distance * distance / 2) / (std::sqrt(2 * std::numbers::pi) * axes[i].deviation);
        }
    }
    return value;
}

double KernelModel::density(const KernelPoint& point) const {
    double sum = 0;
    double weights = 0;
    for (const Kernel& kernel : kernels) {
        sum += strength(kernel, point);
        weights += kernel.weight;
    }
    return weights > 0 ? sum / weights : 0;
}

double KernelModel::conditional(const KernelPoint& values, const KernelPoint& known) const {
    KernelPoint both = known;
    for (std::size_t i = 0; i < both.size(); ++i) {
        both[i] = values[i] ? values[i] : known[i];
    }
    const double evidence = density(known);
    return evidence > 0 ? density(both) / evidence : 0;
}

KernelModel KernelModel::given(std::size_t axis, double value, double share) const {
    constexpr double kFarthest = 6; // in the exponent, beyond the nearest: a weight of 0.25%
    std::vector<double> exponents(kernels.size());
    for (std::size_t i = 0; i < kernels.size(); ++i) {
        const std::optional<float> mean = kernels[i].mean[axis];
        if (i > 0 && mean == kernels[i - 1].mean[axis]) {
            exponents[i] = exponents[i - 1]; // a note's kernels lie together, and share its frequency
            continue;
        }
        const double distance = signalDistance(axes[axis].metric, value, mean.value_or(value));
        exponents[i] = std::pow(distance / axes[axis].deviation, 2) / 2;
    }
    // Weights are taken relative to the nearest kernel's, so that they cannot all underflow.
    const double nearest = kernels.empty() ? 0 : std::ranges::min(exponents);
    KernelModel slice{axes};
    double sum = 0;
    for (std::size_t i = 0; i < kernels.size(); ++i) {
        if (exponents[i] < nearest + kFarthest) {
            Kernel& kernel = slice.kernels.emplace_back(kernels[i]);
            kernel.weight *= static_cast<float>(std::exp(nearest - exponents[i]));
            kernel.mean[axis].reset();
            sum += kernel.weight;
        }
    }
    for (Kernel& kernel : slice.kernels) {
        kernel.weight *= static_cast<float>(share / sum);
    }
    return slice;
}

} // namespace smalti
