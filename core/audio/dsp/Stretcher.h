#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Progress.h"

#include <algorithm>

namespace smalti {

// Rubber Band in its offline mode, which takes its own latency out.

inline std::size_t stretchedFrames(std::size_t frames, double factor) {
    return std::max<std::size_t>(1, std::llround(static_cast<double>(frames) * factor));
}

/// `factor` times as long, at the same pitch.
Sound stretchTime(const Sound& sound, double factor, const Progress& progress);

/// The same with the finer engine. It takes about three times as long, and moves attacks a quarter as far.
Sound stretchTimeFinely(const Sound& sound, double factor, const Progress& progress);

/// At `ratio` times the pitch, and as long.
Sound shiftPitch(const Sound& sound, double ratio, bool keepFormants, const Progress& progress);

} // namespace smalti
