#pragma once

#include "core/audio/dsp/Sound.h"

#include <algorithm>
#include <numbers>

namespace smalti {

/// A frequency in radians for each sample, kept below half the rate.
inline double angleOf(double hertz, int rate) {
    return 2 * std::numbers::pi * std::min(hertz / rate, 0.49);
}

/// What a feedback loop has left when it is this small is set to zero, since denormal numbers are very slow.
inline double flushed(double value) {
    return std::abs(value) < 1e-30 ? 0 : value;
}

/// The gain for each pass through a loop of `loopFrames` that makes it fall by 60 dB in `decaySeconds`.
inline double decayGain(double loopFrames, double decaySeconds, int rate) {
    constexpr double kMinus60Db = 1e-3;
    return std::pow(kMinus60Db, loopFrames / (decaySeconds * rate));
}

/// A two-pole, two-zero filter in transposed direct form II: b over a, neither normalised.
struct Biquad {
    double b0, b1, b2;
    double a0, a1, a2;

    void apply(Samples& samples) const {
        double z1 = 0;
        double z2 = 0;
        const double scale = 1 / a0;
        for (float& sample : samples) {
            const double out = flushed((b0 * sample + z1) * scale);
            z1 = b1 * sample - a1 * out + z2;
            z2 = b2 * sample - a2 * out;
            sample = static_cast<float>(out);
        }
    }
};

} // namespace smalti
