#pragma once

#include "core/audio/dsp/ChannelLayout.h"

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

/// A half-open range of frames.
struct FrameRange {
    std::int64_t first = 0;
    std::int64_t end = 0;

    [[nodiscard]] std::int64_t size() const { return end - first; }
    /// The part that lies within `bounds`. It may be empty, but is never backwards.
    [[nodiscard]] FrameRange within(FrameRange bounds) const;

    auto operator<=>(const FrameRange&) const = default;
};

/// Audio in memory: one vector for each channel, all of one length.
///
/// It may be a window on a long sound. Times and frames still count from the start of the whole, so a Voice or
/// excerpt() gives the same samples from either.
struct Sound {
    int rate = 44'100;
    std::vector<Samples> channels;
    std::vector<double> markers; ///< a file's cue points, in seconds and in order
    ChannelLayout layout;
    std::int64_t skipped = 0; ///< frames of the whole that lie before those that are held
    std::int64_t omitted = 0; ///< and after them

    /// Those that are held.
    [[nodiscard]] std::size_t frames() const { return channels.empty() ? 0 : channels.front().size(); }
    [[nodiscard]] FrameRange window() const { return {skipped, skipped + static_cast<std::int64_t>(frames())}; }
    [[nodiscard]] std::int64_t wholeFrames() const { return window().end + omitted; }
    [[nodiscard]] bool isWhole() const { return skipped == 0 && omitted == 0; }
    /// Of the whole.
    [[nodiscard]] double seconds() const { return static_cast<double>(wholeFrames()) / rate; }
    /// What one of its channels holds of `count` frames from `first` on.
    [[nodiscard]] std::span<const float> held(const Samples& channel, std::int64_t first, std::int64_t count) const;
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

/// A silent window on a sound that has the rate, the channels and the length of `shape`. It is cut short at its ends.
Sound silentWindow(const Sound& shape, FrameRange range);
/// Lengthens `sound` by the block. One that has no channels yet takes the block's, and its rate.
void appendFrames(Sound& sound, const Sound& block);
/// Copies the frames that both windows cover.
void copyOverlap(const Sound& from, Sound& to);
/// A copy of that range, as a window.
Sound windowOf(const Sound& sound, FrameRange range);

/// The mean of the channels; or the loudest channel where they would cancel, as in a recording wired out of phase.
Samples mixToMono(const Sound& sound);
/// The weights of left and right in such a mix.
std::array<float, 2> monoWeights(std::span<const float> left, std::span<const float> right);
/// The same from the powers of the two and of their mean.
std::array<float, 2> monoWeights(double leftPower, double rightPower, double meanPower);

} // namespace smalti
