#include "core/tools/texture/Ordering.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

/// A short open path through all the points, from point 0, by two heuristics for the travelling salesman: nearest
/// neighbour, and then 2-opt (Croes 1958). `distances` is a matrix of `count` by `count`.
std::vector<std::size_t> shortPath(const Samples& distances, std::size_t count, const Progress& progress) {
    std::vector<std::size_t> path(count);
    std::iota(path.begin(), path.end(), 0);
    const auto between = [&](std::size_t i, std::size_t j) {
        return j < count ? distances[path[i] * count + path[j]] : 0; // nothing follows the last
    };
    for (auto next = path.begin() + 1; next != path.end(); ++next) {
        const float* from = &distances[*(next - 1) * count];
        std::iter_swap(next,
                       std::ranges::min_element(next, path.end(), {}, [from](std::size_t to) { return from[to]; }));
    }
    constexpr int kMostRounds = 12;
    constexpr float kLeastSaving = 1e-6F;
    bool improved = true;
    for (int round = 0; improved && round < kMostRounds; ++round) {
        progress.throwIfCancelled();
        improved = false;
        for (std::size_t i = 1; i + 1 < count; ++i) {
            for (std::size_t j = i + 1; j < count; ++j) {
                const float asItIs = between(i - 1, i) + between(j, j + 1);
                const float reversed = between(i - 1, j) + between(i, j + 1);
                if (reversed < asItIs - kLeastSaving) {
                    std::reverse(&path[i], &path[j] + 1);
                    improved = true;
                }
            }
        }
    }
    return path;
}

} // namespace

GrainDistance::GrainDistance(const FeatureRows& features, const Binning& binning) : features_(features) {
    for (std::size_t feature = 0; feature < features.width; ++feature) {
        const double range =
            binning.valueAt(feature, static_cast<double>(binning.bins())) - binning.valueAt(feature, 0);
        constexpr double kWeightOfLevel = 4; // a louder grain drowns its neighbours, whatever their timbre
        const double weight = feature == features.levelFeature() ? kWeightOfLevel : 1;
        weights_.push_back(static_cast<float>(weight / range));
    }
}

float GrainDistance::operator()(std::size_t one, std::size_t other) const {
    float sum = 0;
    for (std::size_t feature = 0; feature < weights_.size(); ++feature) {
        const float difference = (features_[one][feature] - features_[other][feature]) * weights_[feature];
        sum += difference * difference;
    }
    return sum;
}

void orderByTimbre(GrainOrder& grains, std::size_t window, const GrainDistance& distance, Random& random,
                   const Progress& progress) {
    constexpr std::size_t kLargestWindow = 2000; // the work grows with its square
    constexpr float kBetweenCopies = 0.5F;
    window = std::min(window, kLargestWindow);
    if (window < 2 || grains.size() < 3) {
        return;
    }
    const std::size_t parts = std::max<std::size_t>(1, (grains.size() + window / 2) / window);
    // The path starts from a grain of chance, or every texture would open with the greedy choice's first.
    std::swap(grains[0], grains[random.below(grains.size() / parts)]);
    for (std::size_t part = 0; part < parts; ++part) {
        // Each later part starts from the last grain of the one before, which stays where it is.
        const std::size_t first = std::max<std::size_t>(1, part * grains.size() / parts) - 1;
        const std::size_t end = (part + 1) * grains.size() / parts;
        const GrainOrder points(grains.data() + first, grains.data() + end);
        Samples distances;
        distances.reserve(points.size() * points.size());
        for (const std::uint32_t one : points) {
            for (const std::uint32_t other : points) {
                distances.push_back(one == other ? kBetweenCopies : distance(one, other));
            }
        }
        std::ranges::transform(shortPath(distances, points.size(), progress), &grains[first],
                               [&](std::size_t point) { return points[point]; });
    }
}

} // namespace smalti
