#pragma once

#include "core/audio/effects/diffusion/LatentWalk.h"

namespace smalti {

struct ScatterFrames {
    std::size_t window = 0;
    std::size_t hop = 0;
};

/// As the settings say, but with a window no longer than the sound, or most of the result would lie outside it.
ScatterFrames scatterFramesFor(const DiffusionSettings& settings, std::size_t soundFrames);

/// The wet sound, `frames` long: each frame's magnitudes changed by the model, and its phases turned by chance. All
/// channels turn alike, which keeps the image. The level that unrelated phases cost is made up.
Sound scatterPhases(const Sound& sound, std::size_t frames, const LearnedSound& learned, const LatentWalks& walks,
                    const DiffusionSettings& settings, const Progress& progress);

} // namespace smalti
