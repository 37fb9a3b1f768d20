#include "core/audio/dsp/Sound.h"

#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <numbers>
#include <string_view>

namespace smalti {
namespace {

/// A mix that has less than this part of its loudest channel's power, 17 dB down, has cancelled.
constexpr double kCancelledPower = 0.02;

/// Where each channel of a surround file goes: Left, Right, or the Centre of both.
std::string_view surroundLayout(std::size_t channels) {
    switch (channels) {
    case 3:
        return "LRC";
    case 5:
        return "LRCLR";
    case 6:
        return "LRCCLR";
    case 7:
        return "LRCCCLR";
    case 8:
        return "LRCCLRLR";
    default:
        return "LR";
    }
}

void addScaled(Samples& sum, const Samples& part, float gain) {
    for (std::size_t i = 0; i < sum.size(); ++i) {
        sum[i] += part[i] * gain;
    }
}

} // namespace

std::span<const float> clampedSpan(std::span<const float> samples, std::size_t start, std::size_t count) {
    start = std::min(start, samples.size());
    return samples.subspan(start, std::min(count, samples.size() - start));
}

Sound excerpt(const Sound& sound, double start, double seconds) {
    Sound part{.rate = sound.rate};
    for (const Samples& channel : sound.channels) {
        const auto span = clampedSpan(channel, toFrames(start, sound.rate), toFrames(seconds, sound.rate));
        part.channels.emplace_back(span.begin(), span.end());
    }
    return part;
}

Sound foldToStereo(Sound sound) {
    const std::size_t count = sound.channels.size();
    if (count <= 2) {
        return sound;
    }
    const std::string_view layout = surroundLayout(count);
    const float gain = std::sqrt(2.0F / static_cast<float>(count)); // keeps the power of unrelated channels
    Sound stereo{
        .rate = sound.rate, .channels = std::vector<Samples>(2, Samples(sound.frames())), .markers = sound.markers};
    for (std::size_t channel = 0; channel < count; ++channel) {
        const char place = layout[channel % layout.size()];
        const float share = place == 'C' ? gain / std::numbers::sqrt2_v<float> : gain;
        if (place != 'R') {
            addScaled(stereo.channels[0], sound.channels[channel], share);
        }
        if (place != 'L') {
            addScaled(stereo.channels[1], sound.channels[channel], share);
        }
    }
    return stereo;
}

Samples mixToMono(const Sound& sound) {
    if (sound.channels.size() == 1) {
        return sound.channels.front();
    }
    Samples mono(sound.frames());
    const Samples* loudest = &mono;
    double loudestPower = 0;
    for (const Samples& channel : sound.channels) {
        addScaled(mono, channel, 1.0F / static_cast<float>(sound.channels.size()));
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
