#include "core/audio/analysis/KMeans.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace smalti {
namespace {

class KMeans {
public:
    KMeans(std::span<const float> points, std::size_t width)
        : points_(points), width_(width), size_(points.size() / width),
          clusters_{.members = std::vector<std::size_t>(size_)}, distances_(size_, HUGE_VAL) {}

    /// k-means++: each further centre is a point drawn in proportion to its squared distance from the nearest so far.
    void seed(std::size_t count, Random& random) {
        std::vector<double> cumulative(size_);
        std::size_t drawn = random.below(size_);
        // Once every point lies on a centre, all the distances are 0 and the draw falls past the end.
        while (centreCount() < count && drawn < size_) {
            clusters_.centres.insert(clusters_.centres.end(), point(drawn).begin(), point(drawn).end());
            claimNearerPoints(centreCount() - 1);
            std::partial_sum(distances_.begin(), distances_.end(), cumulative.begin());
            drawn = std::ranges::upper_bound(cumulative, random.uniform() * cumulative.back()) - cumulative.begin();
        }
    }

    /// Lloyd's iteration, until no point changes its cluster.
    void settle() {
        constexpr int kMostRounds = 100;
        std::vector<std::size_t> before;
        for (int round = 0; round < kMostRounds && before != clusters_.members; ++round) {
            before = clusters_.members;
            moveCentresToMeans();
            std::ranges::fill(distances_, HUGE_VAL);
            for (std::size_t cluster = 0; cluster < centreCount(); ++cluster) {
                claimNearerPoints(cluster);
            }
        }
    }

    Clusters finish() && {
        clusters_.variances.resize(centreCount());
        std::vector<double> seen(centreCount());
        for (std::size_t i = 0; i < size_; ++i) {
            const std::size_t cluster = clusters_.members[i];
            double& variance = clusters_.variances[cluster];
            ++seen[cluster];
            variance += (distances_[i] / static_cast<double>(width_) - variance) / seen[cluster];
        }
        return std::move(clusters_);
    }

private:
    [[nodiscard]] std::size_t centreCount() const { return clusters_.centres.size() / width_; }
    [[nodiscard]] std::span<const float> point(std::size_t i) const { return points_.subspan(i * width_, width_); }
    std::span<float> centre(std::size_t i) { return std::span(clusters_.centres).subspan(i * width_, width_); }

    void claimNearerPoints(std::size_t cluster) {
        const std::span<const float> own = centre(cluster);
        for (std::size_t i = 0; i < size_; ++i) {
            const double distance = squaredDistance(points_.subspan(i * own.size(), own.size()), own);
            if (distance < distances_[i]) {
                distances_[i] = distance;
                clusters_.members[i] = cluster;
            }
        }
    }

    /// As running means, so that a cluster with no points keeps its centre.
    void moveCentresToMeans() {
        std::vector<float> seen(centreCount());
        for (std::size_t i = 0; i < size_; ++i) {
            const std::size_t cluster = clusters_.members[i];
            ++seen[cluster];
            const float share = 1 / seen[cluster];
            const std::span<float> mean = centre(cluster);
            for (std::size_t k = 0; k < width_; ++k) {
                mean[k] = std::lerp(mean[k], point(i)[k], share);
            }
        }
    }

    std::span<const float> points_;
    std::size_t width_;
    std::size_t size_;
    Clusters clusters_;
    std::vector<double> distances_; ///< squared, from each point to its centre
};

} // namespace

float squaredDistance(std::span<const float> one, std::span<const float> other) {
    return std::transform_reduce(one.begin(), one.end(), other.begin(), 0.0F, std::plus(),
                                 [](float a, float b) { return (a - b) * (a - b); });
}

Clusters findClusters(std::span<const float> points, std::size_t width, std::size_t count, Random& random) {
    KMeans means(points, width);
    means.seed(count, random);
    means.settle();
    return std::move(means).finish();
}

} // namespace smalti
