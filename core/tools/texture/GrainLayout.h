#pragma once

#include "core/score/Score.h"
#include "core/tools/texture/Grains.h"
#include "core/tools/texture/Greedy.h"

namespace smalti {

/// Where a texture's grains lie, and how they are faded. Times are in samples. The fades sum to a constant.
struct GrainLayout {
    GrainLayout(const GrainFormat& format, const TextureSettings& settings);

    std::size_t length;
    std::size_t fade;
    std::size_t step;
    std::size_t total;
    /// Unrelated grains add in power, so it falls with the root of the overlap.
    double gain;

    /// How many grains it takes, all of which are heard.
    [[nodiscard]] std::size_t count() const { return (std::max(total, fade + 1) - fade + step - 1) / step; }
    /// The grain at that place in the order, from the start of its sound and at a gain of 1.
    [[nodiscard]] Grain grainAt(std::size_t index, int rate) const;
};

Score scoreOfGrains(const SourceGrains& source, const GrainOrder& grains, const Samples& gains,
                    const GrainLayout& layout);

} // namespace smalti
