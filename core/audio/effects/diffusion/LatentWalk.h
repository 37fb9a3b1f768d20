#pragma once

#include "core/audio/analysis/KMeans.h"
#include "core/audio/effects/diffusion/Learning.h"

namespace smalti {

struct LatentWalks {
    std::size_t width = 0;
    std::size_t length = 0; ///< how many points each walk has, its start included
    Clusters clusters;
    Samples points; ///< event by event, and step by step

    [[nodiscard]] std::span<const float> at(std::size_t event, std::size_t step) const {
        return std::span(points).subspan((event * length + step) * width, width);
    }
};

/// Walks each code towards the clusters while the temperature falls. No step passes the centres that it makes for,
/// however tight their clusters are, so the walk is bounded.
LatentWalks walkCodes(std::span<const float> codes, std::size_t width, const DiffusionSettings& settings);

/// Two directions in which to view the codes, which are centred: their first principal axes.
std::array<Samples, 2> viewOfCodes(std::span<const float> codes, std::size_t width);

} // namespace smalti
