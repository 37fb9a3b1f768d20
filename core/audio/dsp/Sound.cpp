#include "core/audio/dsp/Sound.h"

#include "core/audio/dsp/Bus.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <string_view>

namespace smalti {
namespace {

/// A mix that has less than this part of its loudest channel's power, 17 dB down, has cancelled.
constexpr double kCancelledPower = 0.02;

} // namespace

std::span<const float> clampedSpan(std::span<const float> samples, std::size_t start, std::size_t count) {
    start = std::min(start, samples.size());
    return samples.subspan(start, std::min(count, samples.size() - start));
}

FrameRange FrameRange::within(FrameRange bounds) const {
    const std::int64_t start = std::clamp(first, bounds.first, bounds.end);
    return {start, std::clamp(end, start, bounds.end)};
}

std::span<const float> Sound::held(const Samples& channel, std::int64_t first, std::int64_t count) const {
    const FrameRange range = FrameRange{first, first + count}.within(window());
    return std::span(channel).subspan(range.first - skipped, range.size());
}

Sound excerpt(const Sound& sound, double start, double seconds) {
    Sound part{.rate = sound.rate, .layout = sound.layout};
    for (const Samples& channel : sound.channels) {
        const auto span = sound.held(channel, toFrames(start, sound.rate), toFrames(seconds, sound.rate));
        part.channels.emplace_back(span.begin(), span.end());
    }
    return part;
}

Sound silentWindow(const Sound& shape, FrameRange range) {
    range = range.within({0, shape.wholeFrames()});
    Sound window{.rate = shape.rate,
                 .channels = std::vector<Samples>(shape.channels.size()),
                 .layout = shape.layout,
                 .skipped = range.first,
                 .omitted = shape.wholeFrames() - range.end};
    for (Samples& channel : window.channels) {
        channel.resize(range.size());
    }
    return window;
}

void appendFrames(Sound& sound, const Sound& block) {
    if (sound.channels.empty()) {
        sound = {.rate = block.rate, .channels = std::vector<Samples>(block.channels.size()), .layout = block.layout};
    }
    for (std::size_t channel = 0; channel < sound.channels.size(); ++channel) {
        sound.channels[channel].insert(sound.channels[channel].end(), block.channels[channel].begin(),
                                       block.channels[channel].end());
    }
}

void copyOverlap(const Sound& from, Sound& to) {
    const FrameRange both = from.window().within(to.window());
    for (std::size_t channel = 0; channel < to.channels.size(); ++channel) {
        std::ranges::copy(from.held(from.channels[channel], both.first, both.size()),
                          to.channels[channel].begin() + (both.first - to.skipped));
    }
}

Sound windowOf(const Sound& sound, FrameRange range) {
    Sound window = silentWindow(sound, range);
    copyOverlap(sound, window);
    return window;
}

Samples mixToMono(const Sound& sound) {
    if (sound.channels.size() == 1) {
        return sound.channels.front();
    }
    Samples mono(sound.frames());
    const Samples* loudest = &mono;
    double loudestPower = 0;
    for (const Samples& channel : sound.channels) {
        addScaled(channel, 1.0F / static_cast<float>(sound.channels.size()), mono);
        if (const double power = meanSquare(channel); power > loudestPower) {
            loudest = &channel;
            loudestPower = power;
        }
    }
    if (meanSquare(mono) < kCancelledPower * loudestPower) {
        return *loudest;
    }
    return mono;
}

std::array<float, 2> monoWeights(std::span<const float> left, std::span<const float> right) {
    double mean = 0;
    for (std::size_t i = 0; i < left.size(); ++i) {
        mean += std::pow((left[i] + right[i]) / 2, 2) / static_cast<double>(left.size());
    }
    return monoWeights(meanSquare(left), meanSquare(right), mean);
}

std::array<float, 2> monoWeights(double leftPower, double rightPower, double meanPower) {
    if (meanPower >= kCancelledPower * std::max(leftPower, rightPower)) {
        return {0.5F, 0.5F};
    }
    return leftPower >= rightPower ? std::array{1.0F, 0.0F} : std::array{0.0F, 1.0F};
}

} // namespace smalti
