#pragma once

#include "core/audio/effects/diffusion/Scatter.h"

namespace smalti {

/// The longest that a stretch may make a sound, since it is made in memory.
inline constexpr double kLongestStretchedSeconds = 2 * 3600;

struct Diffused {
    Sound sound;
    std::shared_ptr<const LearnedSound> learned;
    LatentWalks walks;
    ScatterFrames frames;
    double gain = 1; ///< that the level match applied
};

/// The phase diffusion of Cohen (2025), from the events to the level match, for any number of channels.
Diffused diffuse(const Sound& sound, const DiffusionSettings& settings,
                 const Progress& progress = Progress::unwatched());

} // namespace smalti
