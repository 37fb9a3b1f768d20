#pragma once

#include "core/base/Random.h"

#include <cstddef>
#include <span>
#include <vector>

namespace smalti {

struct Clusters {
    std::vector<float> centres;       ///< one after another
    std::vector<double> variances;    ///< of each cluster, the mean over the dimensions
    std::vector<std::size_t> members; ///< each point's cluster
};

/// k-means by the algorithm of Lloyd (1982), seeded by k-means++ (Arthur and Vassilvitskii 2007). `points` holds at
/// least one, each of `width` numbers. There are fewer clusters than `count` where there are fewer different points.
Clusters findClusters(std::span<const float> points, std::size_t width, std::size_t count, Random& random);

float squaredDistance(std::span<const float> one, std::span<const float> other);

} // namespace smalti
