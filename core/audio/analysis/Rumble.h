#pragma once

#include "core/audio/dsp/Sound.h"

#include <span>

namespace smalti {

/// What lies under the range of hearing in a sound: its offset, and its rumble below 22 Hz. It is kept at a low rate,
/// so that hours of sound need no filtered copy.
class Rumble {
public:
    /// `samples` are mono at kAnalysisRate.
    explicit Rumble(std::span<const float> samples);

    /// Writes `samples`, which are the sound's from `start` on, to `heard` without it. Silence on an offset becomes
    /// exact zeros, however loud the sound beside it.
    void removeFrom(std::span<const float> samples, std::size_t start, float* heard) const;

private:
    Samples knots_;      ///< evenly spaced from the first sample on, and joined by parabolas
    Samples curvatures_; ///< of those
};

} // namespace smalti
