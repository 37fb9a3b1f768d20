#include "core/audio/dsp/Limiter.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr double kLookAheadSeconds = 0.0015;
constexpr double kRecoverySeconds = 0.12;

} // namespace

Limiter::Limiter(int rate, std::size_t channels)
    : slots_(static_cast<std::size_t>(toFrames(kLookAheadSeconds, rate)) + 1), delayed_(slots_.size() * channels),
      framesSinceOver_(slots_.size()), recovery_(1 - std::exp(-1 / (kRecoverySeconds * rate))) {}

void Limiter::process(const Bus& bus, std::span<float> gains) {
    const auto size = static_cast<double>(slots_.size());
    const std::size_t channels = bus.channels();
    for (std::size_t i = 0; i < bus.frames(); ++i) {
        float peak = 0;
        for (std::size_t channel = 0; channel < channels; ++channel) {
            delayed_[next_ * channels + channel] = bus[channel][i];
            peak = std::max(peak, std::abs(bus[channel][i]));
        }
        Slot& slot = slots_[next_];
        slot.allowed = peak > kCeiling ? kCeiling / peak : 1;
        framesSinceOver_ = peak > kCeiling ? 0 : framesSinceOver_ + 1;

        // The release. It goes by ratio while the gain is far down, or it would ride each cycle.
        held_ += std::min(held_, 1 - held_) * recovery_;
        // The hold: a running minimum over the look-ahead, needed only while a frame in it is over the ceiling.
        if (framesSinceOver_ < slots_.size()) {
            for (const Slot& ahead : slots_) {
                held_ = std::min(held_, ahead.allowed);
            }
        }
        // The attack: a moving average. Every `held` in the slots has seen the oldest frame, so their mean is a smooth
        // gain that it can bear.
        heldShortfall_ += slot.held - held_;
        slot.held = held_;
        const auto gain = static_cast<float>(1 - heldShortfall_ / size);

        if (i < gains.size()) {
            gains[i] = gain;
        }
        next_ = next_ + 1 == slots_.size() ? 0 : next_ + 1;
        for (std::size_t channel = 0; channel < channels; ++channel) {
            // Only rounding can leave it over.
            bus[channel][i] = std::clamp(delayed_[next_ * channels + channel] * gain, -kCeiling, kCeiling);
        }
    }
}

void limit(Sound& sound) {
    Limiter limiter(sound.rate, sound.channels.size());
    const std::size_t frames = sound.frames();
    for (Samples& channel : sound.channels) {
        channel.resize(frames + limiter.latency());
    }
    limiter.process({startsOf(sound), sound.frames()});
    for (Samples& channel : sound.channels) {
        channel.erase(channel.begin(), channel.begin() + static_cast<std::ptrdiff_t>(limiter.latency()));
    }
}

} // namespace smalti
