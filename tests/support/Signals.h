#pragma once

#include "core/audio/dsp/Sound.h"

#include <functional>
#include <initializer_list>

/// Signals whose answers are known, and ways to measure them that share no code with the product.
namespace smalti::test {

Sound generate(double seconds, const std::function<double(double time)>& valueAt, int rate = 44'100);
Sound sine(double hertz, double seconds, double amplitude = 0.5, int rate = 44'100);
Sound noise(double seconds, double amplitude = 0.3, std::uint64_t seed = 1, int rate = 44'100);
Sound silence(double seconds, int rate = 44'100);
/// A sine with a sharp attack and a quick decay.
Sound pluck(double hertz, double seconds);
/// Eight harmonics that fall by 6 dB an octave, whose fundamental and amplitude follow the two functions.
Sound voice(double seconds, const std::function<double(double time)>& hertzAt,
            const std::function<double(double time)>& amplitudeAt);
/// Mono sounds of one rate, end to end.
Sound joined(std::initializer_list<Sound> parts);
/// Adds `part` into the first channel of `whole`.
void mixAt(Sound& whole, const Sound& part, double time, float gain = 1);

/// The first channel from `from` to `to`, in seconds.
std::span<const float> during(const Sound& sound, double from, double to);
double rms(std::span<const float> samples);
double decibels(double ratio);
/// The amplitude of the sine at `hertz` that the samples hold.
double amplitudeAt(std::span<const float> samples, double hertz, int rate);
inline double strength(const Sound& sound, double hertz) {
    return amplitudeAt(sound.channels[0], hertz, sound.rate);
}
/// The frequency of a single tone, from its upward zero crossings.
double frequencyOf(std::span<const float> samples, int rate);
/// The largest second difference. A click makes it about as large as the jump; a smooth low tone keeps it tiny.
double sharpestBend(std::span<const float> samples);
double largestDifference(std::span<const float> one, std::span<const float> other);

} // namespace smalti::test
