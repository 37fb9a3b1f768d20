#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace smalti {

/// The sample rates that Smalti reads and writes.
inline constexpr int kLowestRate = 1'000;
inline constexpr int kHighestRate = 768'000;

/// Far above any real signal, even a float file scaled like 32-bit integers, yet its square is still a finite float.
inline constexpr float kLargestSample = 1e10F;

using Samples = std::vector<float>;

/// Audio in memory: one vector for each channel, all of one length.
struct Sound {
    int rate = 44'100;
    std::vector<Samples> channels;
    std::vector<double> markers; ///< a file's cue points, in seconds and in order

    [[nodiscard]] std::size_t frames() const { return channels.empty() ? 0 : channels.front().size(); }
    [[nodiscard]] double seconds() const { return static_cast<double>(frames()) / rate; }
    [[nodiscard]] std::size_t bytes() const { return frames() * channels.size() * sizeof(float); }
};

using SharedSound = std::shared_ptr<const Sound>;

inline std::int64_t toFrames(double seconds, int rate) {
    return std::llround(seconds * rate);
}

/// The stretch of `samples` from `start` for `count`, cut short where they end.
std::span<const float> clampedSpan(std::span<const float> samples, std::size_t start, std::size_t count);

/// A copy of the stretch from `start` for `seconds`, cut short where the sound ends.
Sound excerpt(const Sound& sound, double start, double seconds);

/// The mean of the channels; or the loudest channel where they would cancel, as in a recording wired out of phase.
Samples mixToMono(const Sound& sound);
/// The weights of left and right in such a mix.
std::array<float, 2> monoWeights(std::span<const float> left, std::span<const float> right);
/// The same from the powers of the two and of their mean.
std::array<float, 2> monoWeights(double leftPower, double rightPower, double meanPower);

} // namespace smalti
