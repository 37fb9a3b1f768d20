#pragma once

#include "tests/support/Signals.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace smalti::test {

/// The frames at which the samples pass `level` after 400 that have not.
inline std::vector<double> onsetFrames(std::span<const float> samples, float level = 0.05F) {
    constexpr std::size_t kLeastQuiet = 400;
    std::vector<double> onsets;
    std::size_t quiet = kLeastQuiet;
    for (std::size_t i = 0; i < samples.size(); ++i, ++quiet) {
        if (std::abs(samples[i]) > level && std::exchange(quiet, 0) >= kLeastQuiet) {
            onsets.push_back(static_cast<double>(i));
        }
    }
    return onsets;
}

/// How far the worst of the onsets is from `first` and each `period` after it.
inline double worstOnsetError(std::span<const double> onsets, double first, double period) {
    double worst = 0;
    for (std::size_t i = 0; i < onsets.size(); ++i) {
        worst = std::max(worst, std::abs(onsets[i] - first - static_cast<double>(i) * period));
    }
    return worst;
}

/// On each beat, 60 ms of a tone that is at its peak in the first frame: 1500 Hz on the first beat, and then 1000 Hz.
inline Sound metronome(double tempo, int beats, int rate) {
    const std::int64_t period = toFrames(60 / tempo, rate);
    const auto valueAt = [=](double time) {
        const std::int64_t frame = toFrames(time, rate);
        const double age = static_cast<double>(frame % period) / rate;
        const double hertz = frame < period ? 1500 : 1000;
        return 0.5 * std::max(0.0, 1 - age / 0.06) * std::cos(2 * std::numbers::pi * hertz * age);
    };
    return generate(beats * 60 / tempo, valueAt, rate);
}

} // namespace smalti::test
