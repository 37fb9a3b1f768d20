#pragma once

#include "core/base/Random.h"
#include "core/tools/texture/Greedy.h"

namespace smalti {

/// How unlike two grains are, with each feature measured in the width of its histogram.
class GrainDistance {
public:
    GrainDistance(const FeatureRows& features, const Binning& binning);

    [[nodiscard]] float operator()(std::size_t one, std::size_t other) const;

private:
    const FeatureRows& features_;
    Samples weights_;
};

/// Reorders each stretch of about `window` grains into a short path from timbre to timbre that goes on from the
/// stretch before. Copies of a grain are kept apart, since they would buzz.
void orderByTimbre(GrainOrder& grains, std::size_t window, const GrainDistance& distance, Random& random,
                   const Progress& progress);

} // namespace smalti
