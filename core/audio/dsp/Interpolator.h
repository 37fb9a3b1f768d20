#pragma once

#include "core/audio/dsp/Sound.h"

#include <array>

namespace smalti {

/// Reads a sound between its samples with a windowed sinc, from a polyphase table that is interpolated linearly (Smith
/// and Gossett 1984). The band narrows as the step grows, a quarter of an octave at a time, so that nothing aliases up
/// to a step of 16.
class Interpolator {
public:
    /// The first call builds the tables, so it must not be the audio thread's.
    static const Interpolator& forStep(double step);

    /// Both channels at `origin` + `step` times each frame from `first` on, in the direction `way` (1 or -1). Outside
    /// the sound there is silence.
    struct Run {
        double origin = 0;
        double step = 1;
        std::int64_t first = 0;
        std::int64_t way = 1;
        std::int64_t skipped = 0; ///< as in Sound
    };
    void read(const Samples& left, const Samples& right, const Run& run, std::span<std::array<float, 2>> frames) const;

private:
    explicit Interpolator(double step);

    std::int64_t taps_;
    std::size_t phases_;
    Samples table_; ///< as in SincTable
};

} // namespace smalti
