#include "core/audio/dsp/Sound.h"

#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <string_view>

namespace smalti {
namespace {

/// A mix that has less than this part of its loudest channel's power, 17 dB down, has cancelled.
constexpr double kCancelledPower = 0.02;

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
