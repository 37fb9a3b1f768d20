#include "core/audio/dsp/Limiter.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr double kLookAheadSeconds = 0.0015;
constexpr double kRecoverySeconds = 0.12;

} // namespace

Limiter::Limiter(int rate)
    : slots_(static_cast<std::size_t>(toFrames(kLookAheadSeconds, rate)) + 1), framesSinceOver_(slots_.size()),
      recovery_(1 - std::exp(-1 / (kRecoverySeconds * rate))) {}

void Limiter::process(std::span<float> left, std::span<float> right) {
    const auto size = static_cast<double>(slots_.size());
    for (std::size_t i = 0; i < left.size(); ++i) {
        const float peak = std::max(std::abs(left[i]), std::abs(right[i]));
        Slot& slot = slots_[next_];
        slot.left = left[i];
        slot.right = right[i];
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

        next_ = next_ + 1 == slots_.size() ? 0 : next_ + 1;
        const Slot& oldest = slots_[next_];
        left[i] = std::clamp(oldest.left * gain, -kCeiling, kCeiling); // only rounding can leave it over
        right[i] = std::clamp(oldest.right * gain, -kCeiling, kCeiling);
    }
}

void limit(Sound& stereo) {
    Limiter limiter(stereo.rate);
    const std::size_t frames = stereo.frames();
    for (Samples& channel : stereo.channels) {
        channel.resize(frames + limiter.latency());
    }
    limiter.process(stereo.channels[0], stereo.channels[1]);
    for (Samples& channel : stereo.channels) {
        channel.erase(channel.begin(), channel.begin() + static_cast<std::ptrdiff_t>(limiter.latency()));
    }
}

} // namespace smalti
