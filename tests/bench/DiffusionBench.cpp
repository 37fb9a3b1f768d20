#include "core/audio/effects/diffusion/Diffusion.h"
#include "tests/bench/Bench.h"

#include <fmt/format.h>

namespace smalti::bench {

void benchDiffusion() {
    const Samples minute = minuteOfTarget().channels[0];
    double seed = 0; // another each time, so that every run trains
    const auto measure = [&](int minutes, DiffusionSettings settings) {
        Sound sound{44'100, {{}}};
        for (int i = 0; i < minutes; ++i) {
            sound.channels[0].insert(sound.channels[0].end(), minute.begin(), minute.end());
        }
        sound.channels.emplace_back(sound.channels[0].rbegin(), sound.channels[0].rend());
        const PeakMemory memory;
        const double seconds = race(3, {[&] {
                                        settings.seed = ++seed;
                                        diffuse(sound, settings);
                                    }})[0];
        return std::pair(seconds, memory.megabytes());
    };
    std::pair<double, std::size_t> slowest{0, 0};
    for (std::size_t i = 0; i < kDiffusionPresets.size(); ++i) {
        slowest = std::max(slowest, {measure(1, kDiffusionPresets[i].settings).first, i});
    }
    const auto& [name, settings] = kDiffusionPresets[slowest.second];
    fmt::print("diffusion of 60 s of stereo, training included: {:.2f} s with the slowest preset, {} {}\n",
               slowest.first, name, atMost("60 s of stereo", slowest.first, 1, "s"));
    for (const int minutes : {1, 5, 10}) {
        const auto [seconds, megabytes] = measure(minutes, settings);
        fmt::print("  {:2} minutes: {:.2f} s and {:.0f} MB beside the input\n", minutes, seconds, megabytes);
    }
}

} // namespace smalti::bench
