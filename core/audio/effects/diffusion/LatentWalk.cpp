#include "core/audio/effects/diffusion/LatentWalk.h"

#include "core/audio/analysis/Pca.h"

#include <numeric>

namespace smalti {
namespace {

constexpr double kColdest = 0.05;
constexpr double kLeastClusterVariance = 0.01;
constexpr double kWalkNoise = 0.25;

/// Cohen's step: down the gradient of a mixture of Gaussians, one for each cluster, with noise that fades as the walk
/// goes on. `part` of the walk lies behind it.
void takeWalkStep(std::span<float> code, const Clusters& clusters, double temperature, double part, Random& random) {
    const std::size_t count = clusters.variances.size();
    const auto centre = [&](std::size_t k) {
        return std::span(clusters.centres).subspan(k * code.size(), code.size());
    };
    const auto variance = [&](std::size_t k) { return std::max(kLeastClusterVariance, clusters.variances[k]); };

    // A cluster's pull is its softmax weight over its variance.
    std::vector<double> pulls(count);
    for (std::size_t k = 0; k < count; ++k) {
        pulls[k] = -squaredDistance(code, centre(k)) / (2 * variance(k) * temperature);
    }
    const double highest = std::ranges::max(pulls);
    std::ranges::transform(pulls, pulls.begin(), [highest](double exponent) { return std::exp(exponent - highest); });
    const double weights = std::reduce(pulls.begin(), pulls.end());
    for (std::size_t k = 0; k < count; ++k) {
        pulls[k] /= weights * variance(k);
    }

    // The gradient is (Σ pulls) × (code - the centres' mean by pull), so a step of 1 / Σ pulls lands on that mean. The
    // published size has no such bound, and diverges for a tight cluster.
    const double publishedSize = 0.6 / (temperature + 1) * (1 - 0.4 * part);
    const double sizeThatArrives = 1 / std::reduce(pulls.begin(), pulls.end());
    const double size = std::min(publishedSize, sizeThatArrives);
    const double noise = kWalkNoise * (1 - part) * std::sqrt(temperature);
    for (std::size_t i = 0; i < code.size(); ++i) {
        double gradient = 0;
        for (std::size_t k = 0; k < count; ++k) {
            gradient += pulls[k] * (code[i] - centre(k)[i]);
        }
        code[i] += static_cast<float>(noise * random.normal() - size * gradient);
    }
}

} // namespace

LatentWalks walkCodes(std::span<const float> codes, std::size_t width, const DiffusionSettings& settings) {
    Random random(static_cast<std::uint64_t>(settings.seed));
    const auto steps = static_cast<std::size_t>(settings.steps);
    LatentWalks walks{width, steps + 1,
                      findClusters(codes, width, static_cast<std::size_t>(settings.clusters), random)};
    walks.points.reserve(codes.size() * walks.length);
    // The temperature falls geometrically, to a tenth.
    const double cooling = std::max(kColdest, settings.temperature / 10) / settings.temperature;
    for (std::size_t at = 0; at < codes.size(); at += width) {
        Samples code(&codes[at], &codes[at] + width);
        std::ranges::copy(code, std::back_inserter(walks.points));
        for (std::size_t step = 0; step < steps; ++step) {
            const double part = static_cast<double>(step) / std::max(1.0, settings.steps - 1);
            takeWalkStep(code, walks.clusters, settings.temperature * std::pow(cooling, part), part, random);
            std::ranges::copy(code, std::back_inserter(walks.points));
        }
    }
    return walks;
}

std::array<Samples, 2> viewOfCodes(std::span<const float> codes, std::size_t width) {
    const auto rows = static_cast<Eigen::Index>(width);
    const Eigen::Map<const Eigen::MatrixXf> points(codes.data(), rows, std::ssize(codes) / rows);
    const Eigen::MatrixXf axes = principalAxes(points.transpose());
    const auto axis = [&](Eigen::Index i) { return Samples(axes.col(i).begin(), axes.col(i).end()); };
    return {axis(0), axis(1)};
}

} // namespace smalti
