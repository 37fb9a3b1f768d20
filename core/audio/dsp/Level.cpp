#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace smalti {
namespace {

/// Independent running values, which lets the compiler use vectors without reordering any sum.
constexpr std::size_t kLanes = 8;

} // namespace

double meanSquare(std::span<const float> samples) {
    std::array<double, kLanes> sums{};
    std::size_t i = 0;
    for (; i + kLanes <= samples.size(); i += kLanes) {
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            sums[lane] += samples[i + lane] * samples[i + lane];
        }
    }
    for (; i < samples.size(); ++i) {
        sums[0] += samples[i] * samples[i];
    }
    return samples.empty() ? 0 : std::accumulate(sums.begin(), sums.end(), 0.0) / static_cast<double>(samples.size());
}

float peakOf(std::span<const float> samples) {
    std::array<float, kLanes> peaks{};
    std::size_t i = 0;
    for (; i + kLanes <= samples.size(); i += kLanes) {
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            peaks[lane] = std::max(peaks[lane], std::abs(samples[i + lane]));
        }
    }
    for (; i < samples.size(); ++i) {
        peaks[0] = std::max(peaks[0], std::abs(samples[i]));
    }
    return *std::max_element(peaks.begin(), peaks.end());
}

double powerToDb(double power) {
    return power > 0 ? std::max(kSilenceDb, 10 * std::log10(power)) : kSilenceDb;
}

double dbToPower(double decibels) {
    return std::pow(10.0, decibels / 10);
}

double dbToGain(double decibels) {
    return std::pow(10.0, decibels / 20);
}

} // namespace smalti
