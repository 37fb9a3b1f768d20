#pragma once

#include "core/audio/dsp/Sound.h"

#include <algorithm>

namespace smalti {

/// Under the sound's peak. An effect's tail is cut where it has fallen this far for good.
inline constexpr double kInaudibleTailDb = -66;

/// The length of the sound up to its last sample, in any channel, that exceeds `level`.
inline std::size_t framesAbove(const Sound& sound, float level) {
    std::size_t frames = 0;
    for (const Samples& channel : sound.channels) {
        const auto last =
            std::find_if(channel.rbegin(), channel.rend(), [&](float sample) { return std::abs(sample) > level; });
        frames = std::max(frames, static_cast<std::size_t>(channel.rend() - last));
    }
    return frames;
}

} // namespace smalti
