#pragma once

#include "dsp/Sound.h"

#include <array>

namespace smalti {

/// Reads a sound between its samples with a windowed sinc. The band narrows as the step grows, a quarter of an octave
/// at a time, so that nothing aliases up to a step of 16.
class Interpolator {
public:
    /// The first call builds the tables, so it must not be the audio thread's.
    static const Interpolator& forStep(double step);

    /// Both channels at `position`. Outside the sound there is silence.
    [[nodiscard]] std::array<float, 2> read(const Samples& left, const Samples& right, double position) const;

private:
    explicit Interpolator(double step);

    std::int64_t taps_;
    std::size_t phases_;
    Samples table_; ///< for each phase, its taps and then how they differ from the next phase's
};

} // namespace smalti
