#pragma once

#include "core/audio/effects/diffusion/LatentWalk.h"

namespace smalti {

struct ScatterFrames {
    std::size_t window = 0;
    std::size_t hop = 0;
};

/// As the settings say, but with a window no longer than the sound, or most of the result would lie outside it.
ScatterFrames scatterFramesFor(const DiffusionSettings& settings, std::size_t soundFrames);

/// The wet sound, `frames` long, made as Nasca's Paulstretch makes it: an STFT with random phases. Here each frame's
/// magnitudes go through the model first, and the random angle is added to a bin's phase instead of replacing it. All
/// channels get the same angles, which keeps the image. The level that unrelated phases cost is made up.
Sound scatterPhases(const Sound& sound, std::size_t frames, const LearnedSound& learned, const LatentWalks& walks,
                    const DiffusionSettings& settings, const Progress& progress);

} // namespace smalti
