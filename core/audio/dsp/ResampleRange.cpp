#include "core/audio/dsp/ResampleRange.h"

#include "core/audio/dsp/Bus.h"
#include "core/audio/dsp/Resample.h"

#include <numbers>

namespace smalti {
namespace {

constexpr double kOnAFrame = 1e-6;

/// soxr begins on a frame of the input. So this is the latest frame of the output, up to `latest`, that falls on one,
/// as some do between any two usual rates. Failing that, it is `latest`.
std::int64_t startInPhase(std::int64_t latest, double step) {
    constexpr std::int64_t kLongestPeriod = 1280; // as from 22.05 to 192 kHz
    for (std::int64_t start = latest; start >= std::max<std::int64_t>(0, latest - kLongestPeriod); --start) {
        if (const double place = static_cast<double>(start) * step; std::abs(place - std::round(place)) < kOnAFrame) {
            return start;
        }
    }
    return latest;
}

/// A fractional delay: a sinc under a Kaiser window (Laakso and others 1996). It reads `fraction` of a frame later.
Samples shiftTaps(double fraction, double step) {
    // Taps to each side. It must be true as far up as soxr passes anything, which is less far when reading faster.
    const std::int64_t reach = step > 1.1 ? 48 : 192;
    constexpr double kBeta = 11;
    Samples taps;
    for (std::int64_t tap = -reach; tap <= reach; ++tap) {
        const double offset = static_cast<double>(tap) - fraction;
        const double window = std::sqrt(1 - std::pow(offset / static_cast<double>(reach + 1), 2));
        taps.push_back(static_cast<float>(std::sin(std::numbers::pi * offset) / (std::numbers::pi * offset) *
                                          std::cyl_bessel_i(0, kBeta * window) / std::cyl_bessel_i(0, kBeta)));
    }
    return taps;
}

/// The channel's frames in `range`, with zeros where the window has none.
Samples paddedFrames(const Sound& input, const Samples& channel, FrameRange range) {
    Samples frames(range.size());
    const FrameRange present = input.window().within(range);
    std::ranges::copy(input.held(channel, present.first, present.size()),
                      frames.begin() + (present.first - range.first));
    return frames;
}

} // namespace

void resampleInto(Sound& output, double fromRate, double toRate, const std::function<Sound(FrameRange)>& readInput) {
    constexpr double kFilterReach = 256; // in frames of the lower rate
    const double step = fromRate / toRate;
    const auto lead = static_cast<std::int64_t>(std::ceil(kFilterReach / std::min(1.0, step)));
    const std::int64_t start = startInPhase(std::max<std::int64_t>(0, output.skipped - lead), step);
    const double place = static_cast<double>(start) * step;
    const FrameRange needed{std::llround(place), std::llround(static_cast<double>(output.window().end + lead) * step)};
    const double fraction = place - static_cast<double>(needed.first);
    const Samples taps = std::abs(fraction) < kOnAFrame ? Samples{1} : shiftTaps(fraction, step);
    const FrameRange read{needed.first - std::ssize(taps) / 2, needed.end + std::ssize(taps) / 2};

    const Sound input = readInput(read);
    for (std::size_t channel = 0; channel < output.channels.size(); ++channel) {
        const Samples frames = paddedFrames(input, input.channels[channel], read);
        Samples shifted(needed.size());
        for (std::size_t tap = 0; tap < taps.size(); ++tap) {
            addScaled(std::span(frames).subspan(tap, shifted.size()), taps[tap], shifted);
        }
        const Samples resampled = resample(std::move(shifted), fromRate, toRate);
        std::ranges::copy(clampedSpan(resampled, output.skipped - start, output.frames()),
                          output.channels[channel].begin());
    }
}

} // namespace smalti
