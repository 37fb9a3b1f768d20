#include "core/tools/instrument/KernelIndex.h"

#include <Eigen/Core>

#include <algorithm>
#include <numbers>

namespace smalti {
namespace {

constexpr double kKernelReach = 4; // deviations

} // namespace

KernelIndex::KernelIndex(const KernelModel& model, std::size_t axis) : axes_(model.axes), axis_(axis) {
    std::vector<Kernel> kernels = model.kernels;
    if (axes_[axis].metric == SignalMetric::Circular) {
        // Those near the seam are there twice, so that the axis can be read as a line.
        const double reach = std::min(0.5, kKernelReach * axes_[axis].deviation);
        for (Kernel kernel : model.kernels) {
            if (const float phase = *kernel.mean[axis]; phase < reach || phase > 1 - reach) {
                kernel.mean[axis] = phase < reach ? phase + 1 : phase - 1;
                kernels.push_back(kernel);
            }
        }
    }
    std::ranges::stable_sort(kernels, {}, [axis](const Kernel& kernel) { return *kernel.mean[axis]; });
    for (const Kernel& kernel : kernels) {
        for (std::size_t i = 0; i < axes_.size(); ++i) {
            values_[i].push_back(kernel.mean[i].value_or(NAN));
        }
        logWeights_.push_back(std::log(kernel.weight + 1e-30F));
        labels_.push_back(kernel.label);
    }
}

KernelIndex::Near KernelIndex::near(const KernelPoint& point) {
    // The kernels within reach, and always at least one.
    const std::vector<float>& order = values_[axis_];
    const auto reach = static_cast<float>(kKernelReach * axes_[axis_].deviation);
    const auto from = std::lower_bound(order.begin(), order.end() - 1, *point[axis_] - reach);
    const auto first = static_cast<std::size_t>(from - order.begin());
    const Eigen::Index count = std::upper_bound(from + 1, order.end(), *point[axis_] + reach) - from;
    // Equation 9 in logarithms. The Gaussian's normaliser is common to all kernels that have a value on an axis, so it
    // is left out, and those that have none are charged for it instead.
    weights_.assign(&logWeights_[first], &logWeights_[first] + count);
    Eigen::Map<Eigen::ArrayXf> weights(weights_.data(), count);
    for (std::size_t i = 0; i < axes_.size(); ++i) {
        if (point[i]) {
            const auto scale = static_cast<float>(0.5 / (axes_[i].deviation * axes_[i].deviation));
            const auto absent = static_cast<float>(-std::log(std::sqrt(2 * std::numbers::pi) * axes_[i].deviation));
            for (Eigen::Index k = 0; k < count; ++k) {
                const float distance = values_[i][first + k] - *point[i];
                weights[k] -= std::isnan(distance) ? absent : scale * distance * distance;
            }
        }
    }
    constexpr float kLeastExponent = -60; // keeps the weights out of the denormals
    weights = (weights - weights.maxCoeff()).max(kLeastExponent).exp();
    weights /= weights.sum();
    return {first, weights_};
}

float KernelIndex::expected(std::size_t axis, const KernelPoint& point) {
    const auto [first, weights] = near(point);
    using Column = Eigen::Map<const Eigen::VectorXf>;
    return Column(weights.data(), std::ssize(weights)).dot(Column(&values_[axis][first], std::ssize(weights)));
}

} // namespace smalti
