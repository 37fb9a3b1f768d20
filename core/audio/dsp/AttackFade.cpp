#include "core/audio/dsp/AttackFade.h"

#include "core/audio/dsp/Level.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr double kHalfTheLongestCycle = 0.025; // in which any steady tone has shown its peak

/// Whether a file was cut out of a steady sound: it begins far from zero, and is as loud a moment later.
bool beginsMidway(std::span<const float> channel, int rate) {
    constexpr float kFarFromZero = 0.1F;
    constexpr float kAsLoud = 0.95F;
    const auto stretch = static_cast<std::size_t>(toFrames(kHalfTheLongestCycle, rate));
    const float peak = peakOf(clampedSpan(channel, 0, stretch));
    return peakOf(clampedSpan(channel, 0, 1)) > kFarFromZero * peak &&
           peakOf(clampedSpan(channel, stretch, stretch)) > kAsLoud * peak;
}

} // namespace

Grain sparingTheAttack(Grain grain, const Sound& sound) {
    constexpr double kLongestHidingFade = 0.002;
    constexpr float kAboveWhatWasBefore = 1.25F;
    constexpr float kShareOfTheAttack = 0.25F; // so that a faint noise ahead of it is still faded
    if (grain.fadeIn > kLongestHidingFade || grain.reversed) {
        return grain;
    }
    const double framesASecond = sound.rate * grain.transposition;
    const std::int64_t start = std::max<std::int64_t>(0, toFrames(grain.offset, sound.rate));
    const std::int64_t halfCycle = toFrames(kHalfTheLongestCycle, sound.rate);
    const auto fadeFrames = static_cast<std::int64_t>(grain.fadeIn * framesASecond);
    for (const Samples& channel : sound.channels) {
        if (start == 0 && beginsMidway(channel, sound.rate)) {
            continue;
        }
        const std::span<const float> faded = sound.held(channel, start, fadeFrames);
        const float earlier = kAboveWhatWasBefore * peakOf(sound.held(channel, start - halfCycle, halfCycle));
        const float later = peakOf(sound.held(channel, start, halfCycle));
        const float least = std::max(earlier, kShareOfTheAttack * later);
        const auto attack = std::ranges::find_if(faded, [least](float sample) { return std::abs(sample) > least; });
        if (attack != faded.end()) {
            grain.fadeIn = std::min(grain.fadeIn, static_cast<double>(attack - faded.begin()) / framesASecond);
        }
    }
    return grain;
}

} // namespace smalti
