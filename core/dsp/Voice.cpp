#include "dsp/Voice.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace smalti {
namespace {

constexpr int kSincCrossings = 12;
constexpr int kSincSteps = 256; // table entries between two zero crossings

/// Half of a Blackman-windowed sinc.
struct SincTable {
    std::array<float, kSincCrossings * kSincSteps + 2> values{};

    SincTable() noexcept {
        values[0] = 1;
        for (int i = 1; i < kSincCrossings * kSincSteps; ++i) {
            const double x = std::numbers::pi * i / kSincSteps;
            const double window = 0.42 + 0.5 * std::cos(x / kSincCrossings) + 0.08 * std::cos(2 * x / kSincCrossings);
            values[i] = static_cast<float>(window * std::sin(x) / x);
        }
    }
};

const SincTable kSinc;

/// The band-limited value between samples. Where `step` is above 1 the band narrows, so that nothing aliases.
float interpolate(const Samples& source, double position, double step) {
    const double cutoff = 0.94 / std::max(1.0, step);
    const double reach = kSincCrossings / cutoff;
    const auto first = std::max<std::int64_t>(0, static_cast<std::int64_t>(std::ceil(position - reach)));
    const auto last = std::min(std::ssize(source) - 1, static_cast<std::int64_t>(position + reach));
    double sum = 0;
    for (std::int64_t i = first; i <= last; ++i) {
        const double entry = std::abs(static_cast<double>(i) - position) * cutoff * kSincSteps;
        const auto below = static_cast<std::size_t>(entry);
        const double part = entry - static_cast<double>(below);
        sum += source[i] * (kSinc.values[below] + part * (kSinc.values[below + 1] - kSinc.values[below]));
    }
    return static_cast<float>(sum * cutoff);
}

void applyEnvelope(const std::vector<GainPoint>& points, std::int64_t from, double rate, std::span<float> gains) {
    auto after = std::upper_bound(points.begin(), points.end(), static_cast<double>(from) / rate,
                                  [](double time, const GainPoint& point) { return time < point.time; });
    for (float& gain : gains) {
        const double time = static_cast<double>(from++) / rate;
        while (after != points.end() && after->time <= time) {
            ++after;
        }
        if (after == points.begin() || after == points.end()) {
            gain *= static_cast<float>(after == points.begin() ? points.front().gain : points.back().gain);
        } else {
            const GainPoint& before = *(after - 1);
            const double part = (time - before.time) / (after->time - before.time);
            gain *= static_cast<float>(before.gain + part * (after->gain - before.gain));
        }
    }
}

} // namespace

Grain plainGrain(double offset, double length) {
    return {.offset = offset,
            .length = length,
            .fadeIn = std::min(0.002, length / 4),
            .fadeOut = std::min(0.008, length / 2)};
}

float fadeCurve(double position) {
    return position >= 1 ? 1.0F : static_cast<float>(0.5 - 0.5 * std::cos(std::numbers::pi * std::max(0.0, position)));
}

Voice::Voice(const Sound& sound, const Grain& grain, int outputRate)
    : sound_(&sound), grain_(&grain), outputRate_(outputRate), start_(toFrames(grain.offset, sound.rate)),
      step_(grain.transposition * sound.rate / outputRate) {
    // A grain that would outrun its sound ends, and so fades out, with it.
    const std::int64_t left = std::max<std::int64_t>(0, static_cast<std::int64_t>(sound.frames()) - start_);
    frames_ = std::min(toFrames(grain.length, outputRate),
                       static_cast<std::int64_t>(std::ceil(static_cast<double>(left) / step_)));
}

void Voice::mixInto(std::int64_t from, std::span<float> left, std::span<float> right) const {
    constexpr std::int64_t kChunk = 256;
    std::array<float, kChunk> buffer{};
    const std::int64_t end = std::min(frames_, from + std::ssize(left));
    for (std::int64_t at = std::max<std::int64_t>(0, from); at < end; at += kChunk) {
        const std::span<float> gains(buffer.data(), std::min(kChunk, end - at));
        shape(at, gains);
        mixChannel(sound_->channels.front(), at, gains, &left[at - from]);
        mixChannel(sound_->channels.back(), at, gains, &right[at - from]);
    }
}

void Voice::shape(std::int64_t from, std::span<float> gains) const {
    std::fill(gains.begin(), gains.end(), static_cast<float>(grain_->gain));
    const double fadeIn = grain_->fadeIn * outputRate_;
    const double fadeOut = grain_->fadeOut * outputRate_;
    const auto frames = static_cast<double>(frames_);
    if (static_cast<double>(from) < fadeIn || static_cast<double>(from + std::ssize(gains)) > frames - fadeOut) {
        for (std::size_t i = 0; i < gains.size(); ++i) {
            const double middle = static_cast<double>(from) + static_cast<double>(i) + 0.5;
            gains[i] *= (middle < fadeIn ? fadeCurve(middle / fadeIn) : 1.0F) *
                        (frames - middle < fadeOut ? fadeCurve((frames - middle) / fadeOut) : 1.0F);
        }
    }
    if (!grain_->envelope.empty()) {
        applyEnvelope(grain_->envelope, from, outputRate_, gains);
    }
}

void Voice::mixChannel(const Samples& source, std::int64_t from, std::span<const float> gains, float* out) const {
    if (step_ == 1) {
        const float* in = &source[start_ + from];
        for (std::size_t i = 0; i < gains.size(); ++i) {
            out[i] += in[i] * gains[i];
        }
        return;
    }
    for (std::size_t i = 0; i < gains.size(); ++i) {
        const double position = static_cast<double>(start_) + static_cast<double>(from + i) * step_;
        out[i] += interpolate(source, position, step_) * gains[i];
    }
}

} // namespace smalti
