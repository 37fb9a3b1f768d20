#pragma once

#include "core/audio/dsp/Sound.h"

#include <algorithm>
#include <span>

// Ways to look at a curve, which has one value for each frame of a sound.
namespace smalti {

/// A frame's number. It is signed, since what surrounds a frame may lie before the sound.
using FrameIndex = std::ptrdiff_t;

/// The values from `first` to `last`, both included, as far as they exist.
inline std::span<const float> framesOf(std::span<const float> curve, FrameIndex first, FrameIndex last) {
    const FrameIndex begin = std::clamp<FrameIndex>(first, 0, std::ssize(curve));
    const FrameIndex end = std::clamp<FrameIndex>(last + 1, begin, std::ssize(curve));
    return curve.subspan(begin, end - begin);
}

/// Under any level in dB, and yet safe to reckon with.
inline constexpr float kNoValue = -1000;

/// kNoValue where none of the frames exists, as for the two below.
inline float highestOf(std::span<const float> curve, FrameIndex first, FrameIndex last) {
    const std::span<const float> values = framesOf(curve, first, last);
    return values.empty() ? kNoValue : std::ranges::max(values);
}

inline float lowestOf(std::span<const float> curve, FrameIndex first, FrameIndex last) {
    const std::span<const float> values = framesOf(curve, first, last);
    return values.empty() ? kNoValue : std::ranges::min(values);
}

inline float medianOf(std::span<const float> curve, FrameIndex first, FrameIndex last) {
    const std::span<const float> values = framesOf(curve, first, last);
    if (values.empty()) {
        return kNoValue;
    }
    Samples sorted(values.begin(), values.end());
    const auto median = sorted.begin() + std::ssize(sorted) / 2;
    std::nth_element(sorted.begin(), median, sorted.end());
    return *median;
}

} // namespace smalti
