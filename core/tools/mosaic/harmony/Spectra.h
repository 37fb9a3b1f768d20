#pragma once

#include "core/audio/analysis/MelSpectrum.h"

#include <Eigen/Core>

namespace smalti {

/// Frames overlap by half. The nth is centred on the sample n × kHarmonyHop.
inline constexpr int kHarmonyHop = 1024;
inline constexpr int kHarmonyWindow = 2 * kHarmonyHop;
inline constexpr int kHarmonyBins = kHarmonyHop + 1;
/// Partials are fitted one by one up to about 8 kHz. Above that the ear hears only the bands.
inline constexpr int kFittedBins = 384;
inline constexpr int kFittedBands = kMelBandCount;

/// A stretch is boosted by at most 40 dB.
inline constexpr float kMostHarmonyGain = 100;

/// A frame's power in each bin, and then the zeros that MelSpectrum asks for.
using BinPowers = Eigen::Array<float, kHarmonyBins + kSpectrumLanes, 1>;
/// What is fitted of a frame: the powers of its first bins, and then of its mel bands.
using FitPowers = Eigen::Array<float, kFittedBins + kFittedBands, 1>;

/// One or two channels, heard as one.
struct MonoView {
    std::span<const float> left;
    std::span<const float> right;
    std::array<float, 2> weights{1, 0};

    [[nodiscard]] std::int64_t size() const { return std::ssize(left); }
};

/// One thread at a time.
class FrameSpectra {
public:
    explicit FrameSpectra(int rate) : mel_(kHarmonyWindow, rate) {}

    /// Beyond the sound's ends there is silence.
    BinPowers powersAt(const MonoView& sound, std::int64_t centre);
    /// The same without any offset and the deepest rumble, which are not worth rebuilding.
    BinPowers wantedPowersAt(const MonoView& target, std::int64_t centre);
    [[nodiscard]] FitPowers fitted(const BinPowers& powers) const;

    MelSpectrum& mel() { return mel_; }

private:
    MelSpectrum mel_;
    Eigen::Array<float, kHarmonyWindow, 1> frame_;
};

/// Near enough the spectrum of the same sound played `ratio` times as fast.
BinPowers transposedPowers(const BinPowers& powers, float ratio);

/// Sums a spectrum between any two frequencies, which are given in bins.
class PowerSums {
public:
    explicit PowerSums(const BinPowers& powers);

    [[nodiscard]] float between(float low, float high) const {
        return static_cast<float>(std::max(0.0, below(high) - below(low)));
    }

private:
    [[nodiscard]] double below(float bin) const;

    std::array<double, kHarmonyBins + 1> sums_{};
};

} // namespace smalti
