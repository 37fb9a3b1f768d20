#include "core/audio/dsp/Voice.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace smalti {
namespace {

constexpr std::int64_t kVoiceChunk = 256;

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

const Interpolator* interpolatorFor(const Grain& grain, double step) {
    if (!grain.bend.empty()) {
        return &Interpolator::forStep(step * std::ranges::max(grain.bend, {}, &GainPoint::gain).gain);
    }
    return step != 1 ? &Interpolator::forStep(step) : nullptr;
}

FrameRange withRoom(double first, double end, int rate) {
    constexpr std::int64_t kLongestSinc = 512;
    const std::int64_t room = rate / 20 + kLongestSinc; // sparingTheAttack() looks up to 50 ms away
    return {toFrames(first, rate) - room, toFrames(end, rate) + room};
}

} // namespace

double curveAt(std::span<const GainPoint> points, double time) {
    if (points.empty()) {
        return 1;
    }
    const auto after = std::ranges::upper_bound(points, time, {}, &GainPoint::time);
    if (after == points.begin() || after == points.end()) {
        return (after == points.begin() ? points.front() : points.back()).gain;
    }
    const GainPoint& before = *(after - 1);
    return std::lerp(before.gain, after->gain, (time - before.time) / (after->time - before.time));
}

double Grain::reachAt(double time) const {
    // The integral of the bend, by trapezoids.
    GainPoint last{0, curveAt(bend, 0)};
    double area = 0;
    for (auto point = bend.begin(); point != bend.end() && point->time < time; last = *point++) {
        area += (point->time - last.time) * (point->gain + last.gain) / 2;
    }
    return transposition * (area + (time - last.time) * (curveAt(bend, time) + last.gain) / 2);
}

Grain plainGrain(double offset, double length) {
    constexpr double kFadeIn = 0.002;
    constexpr double kFadeOut = 0.008;
    return {.offset = offset,
            .length = length,
            .fadeIn = std::min(kFadeIn, length / 4),
            .fadeOut = std::min(kFadeOut, length / 2)};
}

FrameRange framesReachedBy(const Grain& grain, int soundRate) {
    return withRoom(grain.offset, grain.offset + grain.reach(), soundRate);
}

std::array<Send, 2> stereoSends(const Grain& grain, std::size_t channels) {
    return {{{0, 0, static_cast<float>(std::min(1.0, 1 - grain.pan))},
             {channels - 1, 1, static_cast<float>(std::min(1.0, 1 + grain.pan))}}};
}

std::vector<Send> straightSends(std::size_t channels) {
    std::vector<Send> sends(channels);
    for (std::size_t channel = 0; channel < channels; ++channel) {
        sends[channel] = {channel, channel};
    }
    return sends;
}

Sound soundOfGrain(const Sound& sound, const Grain& grain, int rate) {
    Sound heard{rate, std::vector(2, Samples(std::max<std::int64_t>(1, toFrames(grain.length, rate))))};
    Voice(sound, grain, rate).mixInto(0, heard.channels[0], heard.channels[1]);
    return heard;
}

Voice::Voice(const Sound& sound, const Grain& grain, int outputRate)
    : sound_(&sound), grain_(&grain), outputRate_(outputRate), start_(toFrames(grain.offset, sound.rate)),
      step_(grain.transposition * sound.rate / outputRate), interpolator_(interpolatorFor(grain, step_)) {
    // A grain that would outrun its sound ends, and so fades out, with it.
    const std::int64_t left = std::max<std::int64_t>(0, sound.wholeFrames() - start_);
    frames_ = toFrames(grain.length, outputRate);
    if (grain.bend.empty()) {
        frames_ = std::min(frames_, static_cast<std::int64_t>(std::ceil(static_cast<double>(left) / step_)));
    }
}

FrameRange Voice::reach(FrameRange heard) const {
    heard = heard.within({0, frames_});
    const FrameRange forwards = grain_->reversed ? FrameRange{frames_ - heard.end, frames_ - heard.first} : heard;
    const auto placeAt = [this](std::int64_t frame) {
        return grain_->offset + grain_->reachAt(static_cast<double>(frame) / outputRate_);
    };
    return withRoom(placeAt(forwards.first), placeAt(forwards.end), sound_->rate);
}

void Voice::mixInto(std::int64_t from, std::span<float> left, std::span<float> right) const {
    const std::array starts{left.data(), right.data()};
    mixInto(from, stereoSends(*grain_, sound_->channels.size()), Bus(starts, left.size()));
}

void Voice::mixInto(std::int64_t from, std::span<const Send> sends, const Bus& bus) const {
    std::array<float, kVoiceChunk> buffer{};
    const std::int64_t end = std::min(frames_, from + static_cast<std::int64_t>(bus.frames()));
    for (std::int64_t at = std::max<std::int64_t>(0, from); at < end; at += kVoiceChunk) {
        const std::span<float> gains(buffer.data(), std::min(kVoiceChunk, end - at));
        shape(at, gains);
        mixChunk(at, gains, sends, bus.part(at - from, gains.size()));
    }
}

void Voice::shape(std::int64_t from, std::span<float> gains) const {
    std::fill(gains.begin(), gains.end(), static_cast<float>(grain_->gain));
    const double fadeIn = grain_->fadeIn * outputRate_;
    const double fadeOut = grain_->fadeOut * outputRate_;
    const auto frames = static_cast<double>(frames_);
    const auto count = static_cast<int>(gains.size());
    // Fades are read at the middle of each frame, so that a fade out mirrors a fade in exactly.
    const double first = static_cast<double>(from) + 0.5;
    const auto fade = [&](double start, double pace) {
        for (int i = 0; i < count; ++i) {
            gains[i] *= fadeCurve(start + pace * i);
        }
    };
    if (first < fadeIn) {
        fade(first / fadeIn, 1 / fadeIn);
    }
    if (fadeOut > 0 && first + count > frames - fadeOut) {
        fade((frames - first) / fadeOut, -1 / fadeOut);
    }
    if (!grain_->envelope.empty()) {
        applyEnvelope(grain_->envelope, from, outputRate_, gains);
    }
}

void Voice::readBent(const Samples& one, const Samples& other, std::int64_t first, std::int64_t way,
                     Pairs frames) const {
    // The step is steady within each cell. Cells are counted from the grain's start, so the block size does not show.
    constexpr std::int64_t kCell = 64;
    const auto placeAt = [this](std::int64_t frame) {
        return static_cast<double>(start_) + grain_->reachAt(static_cast<double>(frame) / outputRate_) * sound_->rate;
    };
    while (!frames.empty()) {
        const std::int64_t within = first % kCell;
        const std::int64_t count = std::min(std::ssize(frames), way > 0 ? kCell - within : within + 1);
        const double origin = placeAt(first - within);
        const double step = (placeAt(first - within + kCell) - origin) / kCell;
        interpolator_->read(one, other, {origin, step, within, way, sound_->skipped}, frames.first(count));
        frames = frames.subspan(count);
        first += way * count;
    }
}

void Voice::read(const Samples& one, const Samples& other, std::int64_t from, Pairs frames) const {
    const std::int64_t first = grain_->reversed ? frames_ - 1 - from : from;
    const std::int64_t way = grain_->reversed ? -1 : 1;
    if (!grain_->bend.empty()) {
        readBent(one, other, first, way, frames);
    } else if (interpolator_ != nullptr) {
        interpolator_->read(one, other, {static_cast<double>(start_), step_, first, way, sound_->skipped}, frames);
    } else {
        const std::int64_t origin = start_ + first - sound_->skipped;
        const FrameRange held = (way > 0 ? FrameRange{-origin, std::ssize(one) - origin}
                                         : FrameRange{origin + 1 - std::ssize(one), origin + 1})
                                    .within({0, std::ssize(frames)});
        std::ranges::fill(frames.first(held.first), std::array{0.0F, 0.0F});
        for (std::int64_t i = held.first; i < held.end; ++i) {
            frames[i] = {one[origin + way * i], other[origin + way * i]};
        }
        std::ranges::fill(frames.subspan(held.end), std::array{0.0F, 0.0F});
    }
}

void Voice::mixChunk(std::int64_t from, std::span<const float> gains, std::span<const Send> sends,
                     const Bus& bus) const {
    std::array<std::array<float, 2>, kVoiceChunk> frames;
    std::array<std::array<float, kVoiceChunk>, 2> shaped;
    for (auto send = sends.begin(); send != sends.end();) {
        const std::size_t one = send->from;
        const std::size_t other = std::min(one + 1, sound_->channels.size() - 1);
        read(sound_->channels[one], sound_->channels[other], from, std::span(frames).first(gains.size()));
        for (std::size_t i = 0; i < gains.size(); ++i) {
            shaped[0][i] = frames[i][0] * gains[i];
            shaped[1][i] = frames[i][1] * gains[i];
        }
        for (; send != sends.end() && send->from <= other; ++send) {
            addScaled(std::span(shaped[send->from - one]).first(gains.size()), send->gain, bus[send->to]);
        }
    }
}

} // namespace smalti
