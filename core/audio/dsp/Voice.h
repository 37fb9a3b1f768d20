#pragma once

#include "core/audio/dsp/Bus.h"
#include "core/audio/dsp/Interpolator.h"

#include <algorithm>
#include <cstdint>
#include <numbers>
#include <optional>
#include <span>

namespace smalti {

/// A corner of a gain curve; `time` is in seconds from the start of what it shapes.
struct GainPoint {
    double time = 0;
    double gain = 1;

    bool operator==(const GainPoint&) const = default;
};

/// Where a grain is heard from, in degrees.
struct Aim {
    double azimuth = 0;   ///< anticlockwise from the front, so that 90 is left
    double elevation = 0; ///< 90 is overhead
    double width = 0;     ///< of the arc that it fills, from a point to 360

    bool operator==(const Aim&) const = default;
};

/// How a stretch of a sound is played. Times are in seconds.
struct Grain {
    double offset = 0; ///< where it starts within its sound
    double length = 0; ///< as heard, fades included
    double gain = 1;
    double fadeIn = 0;
    double fadeOut = 0;
    double transposition = 1;        ///< playback rate: 2 is an octave up
    std::vector<GainPoint> envelope; ///< in order of time; multiplies `gain`

    double pan = 0;        ///< from -1 to 1; the far side is turned down
    bool reversed = false; ///< the same stretch of the sound, backwards
    /// In order of time; its gains multiply `transposition`. Its times are those of the grain played forwards.
    std::vector<GainPoint> bend;
    std::optional<Aim> aim; ///< instead of `pan`. Without one it is heard as it was recorded, and stereo in front

    /// How many seconds of its sound it has played after `time`, going forwards.
    [[nodiscard]] double reachAt(double time) const;
    [[nodiscard]] double reach() const { return reachAt(length); }

    bool operator==(const Grain&) const = default;
};

/// A bend stays within this ratio and its inverse, and has at most so many points.
inline constexpr double kWidestBend = 4;
inline constexpr std::size_t kMostBendPoints = 4096;

/// The value of a curve, which is level before its first point and after its last. 1 if it has none.
double curveAt(std::span<const GainPoint> points, double time);

/// A stretch as it is, with fades just long enough to keep its ends from clicking.
Grain plainGrain(double offset, double length);

/// The frames of its sound that a grain needs, with room on either side for interpolation and to find its attack.
FrameRange framesReachedBy(const Grain& grain, int soundRate);

/// A Grain made ready for mixing. This is the one routine behind both what is heard and what is exported.
class Voice {
public:
    /// `sound` and `grain` must outlive the voice. Outside the sound's window it is silent.
    Voice(const Sound& sound, const Grain& grain, int outputRate);

    [[nodiscard]] std::int64_t frames() const { return frames_; }

    /// As framesReachedBy(), for only these of the voice's own frames.
    [[nodiscard]] FrameRange reach(FrameRange heard) const;

    /// Adds the voice's frames from `from` on to the bus. `sends` are in order of the sound's channels. It keeps no
    /// state, so the block size makes no difference, and it is safe on the audio thread.
    void mixInto(std::int64_t from, std::span<const Send> sends, const Bus& bus) const;
    /// The same with stereoSends().
    void mixInto(std::int64_t from, std::span<float> left, std::span<float> right) const;

private:
    using Pairs = std::span<std::array<float, 2>>;

    void shape(std::int64_t from, std::span<float> gains) const;
    void mixChunk(std::int64_t from, std::span<const float> gains, std::span<const Send> sends, const Bus& bus) const;
    /// Two channels at a time, from the voice's frame `from` on.
    void read(const Samples& one, const Samples& other, std::int64_t from, Pairs frames) const;
    /// From the frame `first` of the grain played forwards, in the direction `way`.
    void readBent(const Samples& one, const Samples& other, std::int64_t first, std::int64_t way, Pairs frames) const;

    const Sound* sound_;
    const Grain* grain_;
    double outputRate_;
    std::int64_t start_;
    std::int64_t frames_;
    double step_;
    const Interpolator* interpolator_; ///< null at a steady step of 1
};

/// A mono or stereo sound into two channels, by the grain's pan. Mono goes to both sides.
std::array<Send, 2> stereoSends(const Grain& grain, std::size_t channels);
/// Each channel to its own.
std::vector<Send> straightSends(std::size_t channels);

/// The grain alone, in stereo.
Sound soundOfGrain(const Sound& sound, const Grain& grain, int rate);

/// A raised cosine from 0 to 1 as `position` goes from 0 to 1. A fade in and a fade out that overlap sum to 1.
inline float fadeCurve(double position) {
    // It is (1 + sin x) / 2 for x within ±π/2. The sine's Taylor series up to x¹¹, which is within 1e-7 there, keeps
    // that symmetry, and lets a loop be vectorised.
    const float x = std::numbers::pi_v<float> * (std::min(1.0F, std::max(0.0F, static_cast<float>(position))) - 0.5F);
    const float xx = x * x;
    const float sine =
        x * (1 + xx * (-1.0F / 6 + xx * (1.0F / 120 + xx * (-1.0F / 5040 + xx * (1.0F / 362'880 - xx / 39'916'800)))));
    return position <= 0 ? 0 : std::min(1.0F, std::max(position >= 1 ? 1.0F : 0.0F, 0.5F + 0.5F * sine));
}

} // namespace smalti
