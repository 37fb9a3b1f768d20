#pragma once

#include "tests/support/Signals.h"

#include <cmath>
#include <numbers>
#include <string_view>

namespace smalti::test {

/// One measure in sixteenth notes: x is a hit, and o a soft one.
struct DrumPattern {
    std::string_view kick;
    std::string_view snare;
    std::string_view hat;
};

inline constexpr DrumPattern kHouse{"x...x...x...x...", "....x.......x...", "..x...x...x...x."};
inline constexpr DrumPattern kTechno{"x...x...x...x...", "", "ooxoooxoooxoooxo"};
inline constexpr DrumPattern kDrumAndBass{"x.........x.....", "....x.......x...", "x.x.x.x.x.x.x.x."};
inline constexpr DrumPattern kBreakbeat{"x.x.......xx....", "....x..o.o..x..o", "x.x.x.x.x.x.x.x."};
inline constexpr DrumPattern kHipHop{"x..x....x.x.....", "....x.......x...", "xoxoxoxoxoxoxoxo"};
inline constexpr DrumPattern kRock{"x.....x.x.......", "....x.......x...", "x.x.x.x.x.x.x.x."};

inline Sound kickDrum() {
    return generate(0.25, [](double time) {
        const double turns = 50 * time + 2 * (1 - std::exp(-40 * time)); // from 130 Hz down to 50
        return 0.6 * std::exp(-20 * time) * std::sin(2 * std::numbers::pi * turns);
    });
}

inline Sound noiseBurst(double seconds, double amplitude) {
    Sound burst = noise(seconds, amplitude);
    Samples& samples = burst.channels[0];
    for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i] *= std::exp(-6 * static_cast<float>(i) / static_cast<float>(samples.size()));
    }
    return burst;
}

inline Sound played(const DrumPattern& pattern, double tempo, double beats) {
    Sound sound = silence(beats * 60 / tempo + 1);
    for (const auto& [steps, hit] : {std::pair(pattern.kick, kickDrum()),
                                     {pattern.snare, noiseBurst(0.2, 0.4)},
                                     {pattern.hat, noiseBurst(0.05, 0.08)}}) {
        for (int step = 0; step < 4 * beats && !steps.empty(); ++step) {
            if (const char mark = steps[step % steps.size()]; mark != '.') {
                mixAt(sound, hit, step * 15 / tempo, mark == 'x' ? 1 : 0.35F);
            }
        }
    }
    return excerpt(sound, 0, beats * 60 / tempo);
}

} // namespace smalti::test
