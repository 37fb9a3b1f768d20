#include "core/audio/analysis/KMeans.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace smalti {

float squaredDistance(std::span<const float> one, std::span<const float> other) {
    return std::transform_reduce(one.begin(), one.end(), other.begin(), 0.0F, std::plus(),
                                 [](float a, float b) { return (a - b) * (a - b); });
}

Clusters findClusters(std::span<const float> points, std::size_t width, std::size_t count, Random& random) {
    const std::size_t size = points.size() / width;
    const auto point = [&](std::size_t i) { return points.subspan(i * width, width); };
    Clusters clusters{.members = std::vector<std::size_t>(size)};
    std::vector<double> distances(size, HUGE_VAL);
    const auto offer = [&](std::size_t cluster) {
        for (std::size_t i = 0; i < size; ++i) {
            const double distance =
                squaredDistance(point(i), std::span(clusters.centres).subspan(cluster * width, width));
            if (distance < distances[i]) {
                distances[i] = distance;
                clusters.members[i] = cluster;
            }
        }
    };
    std::vector<double> sums(size);
    std::size_t found = 0;
    for (std::size_t next = random.below(size); found < count && next < size;) {
        clusters.centres.insert(clusters.centres.end(), point(next).begin(), point(next).end());
        offer(found++);
        std::partial_sum(distances.begin(), distances.end(), sums.begin());
        next = std::upper_bound(sums.begin(), sums.end(), random.uniform() * sums.back()) - sums.begin();
    }

    constexpr int kMostRounds = 100;
    std::vector<std::size_t> before;
    for (int round = 0; round < kMostRounds && before != clusters.members; ++round) {
        before = clusters.members;
        std::vector<float> sizes(found);
        for (std::size_t i = 0; i < size; ++i) {
            const float share = 1 / ++sizes[before[i]];
            for (std::size_t k = 0; k < width; ++k) {
                float& centre = clusters.centres[before[i] * width + k];
                centre = std::lerp(centre, point(i)[k], share);
            }
        }
        std::ranges::fill(distances, HUGE_VAL);
        for (std::size_t cluster = 0; cluster < found; ++cluster) {
            offer(cluster);
        }
    }
    clusters.variances.resize(found);
    std::vector<double> sizes(found);
    for (std::size_t i = 0; i < size; ++i) {
        double& variance = clusters.variances[clusters.members[i]];
        variance += (distances[i] / static_cast<double>(width) - variance) / ++sizes[clusters.members[i]];
    }
    return clusters;
}

} // namespace smalti
