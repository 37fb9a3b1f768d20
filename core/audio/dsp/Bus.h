#pragma once

#include "core/audio/dsp/Sound.h"

#include <algorithm>

namespace smalti {

/// A view of some channels of equal length, to mix into. It owns nothing, and so is safe on the audio thread.
class Bus {
public:
    /// `starts` must outlive it.
    Bus(std::span<float* const> starts, std::size_t frames) : starts_(starts), frames_(frames) {}

    [[nodiscard]] std::size_t channels() const { return starts_.size(); }
    [[nodiscard]] std::size_t frames() const { return frames_; }
    std::span<float> operator[](std::size_t channel) const { return {starts_[channel] + offset_, frames_}; }

    [[nodiscard]] Bus part(std::size_t first, std::size_t count) const {
        Bus part(starts_, count);
        part.offset_ = offset_ + first;
        return part;
    }

    void clear() const {
        for (std::size_t channel = 0; channel < channels(); ++channel) {
            std::ranges::fill((*this)[channel], 0.0F);
        }
    }

private:
    std::span<float* const> starts_;
    std::size_t offset_ = 0;
    std::size_t frames_;
};

/// Where each of the sound's channels begins, for a Bus.
inline std::vector<float*> startsOf(Sound& sound) {
    std::vector<float*> starts(sound.channels.size());
    std::ranges::transform(sound.channels, starts.begin(), [](Samples& channel) { return channel.data(); });
    return starts;
}

/// Silent channels of its own for a Bus.
class BusBuffer {
public:
    BusBuffer(std::size_t channels, std::size_t frames)
        : sound_{.channels = std::vector(channels, Samples(frames))}, starts_(startsOf(sound_)) {}
    BusBuffer(const BusBuffer&) = delete;
    BusBuffer& operator=(const BusBuffer&) = delete;

    [[nodiscard]] Bus first(std::size_t frames) const { return {starts_, frames}; }

private:
    Sound sound_;
    std::vector<float*> starts_;
};

/// One entry of a gain matrix, from a channel of a sound to a channel of a Bus.
struct Send {
    std::size_t from = 0;
    std::size_t to = 0;
    float gain = 1;
};

/// The two are equally long.
inline void addScaled(std::span<const float> part, float gain, std::span<float> sum) {
    for (std::size_t i = 0; i < part.size(); ++i) {
        sum[i] += part[i] * gain;
    }
}

} // namespace smalti
