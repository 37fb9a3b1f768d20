#include "core/audio/playback/ClockStart.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <limits>
#include <utility>

namespace smalti {

double steadySeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

void ClockStart::follow(double now, std::int64_t frame, std::int64_t bufferFrames) {
    constexpr int kWatchedSeconds = 2;
    constexpr double kLargestJitter = 0.25; // beyond which the device has stood still
    const double start = now - static_cast<double>(frame) / rate_;
    const bool standsApart = start < found_ || start > found_ + kLargestJitter;
    earliest_ = standsApart ? start : std::min(earliest_, start);
    if (standsApart || frame >= watchedSince_ + std::int64_t{kWatchedSeconds} * rate_) {
        found_ = std::exchange(earliest_, std::numeric_limits<double>::max());
        watchedSince_ = frame;
    }

    constexpr double kLargestGlide = 0.05;
    constexpr double kFastestGlide = 5e-4;                  // well over the drift between two crystals
    const bool isFilling = frame < firstFrame_ + rate_ / 2; // the device takes its first buffers all at once
    const double error = found_ - smoothed_;
    const double step = kFastestGlide * static_cast<double>(bufferFrames) / rate_;
    smoothed_ = isFilling || std::abs(error) > kLargestGlide ? found_ : smoothed_ + std::clamp(error, -step, step);
}

} // namespace smalti
