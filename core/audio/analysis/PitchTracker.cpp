#include "core/audio/analysis/PitchTracker.h"

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Mfcc.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kLongestLag = 1150; // 38 Hz
constexpr std::size_t kPaddedSize = 3200; // 2⁷ × 5², which FFTW is quick at
static_assert(kPaddedSize >= kFrameSize + kLongestLag, "or the autocorrelation wraps round");

/// The top of the parabola through a peak and its neighbours.
PitchEstimate refinePeak(const Samples& nsdf, std::size_t lag) {
    const float before = nsdf[lag - 1];
    const float after = nsdf[lag + 1];
    const float curvature = before - 2 * nsdf[lag] + after;
    const float shift = curvature < 0 ? 0.5F * (before - after) / curvature : 0;
    const float height = nsdf[lag] - 0.25F * (before - after) * shift;
    return {.hertz = kAnalysisRate / (static_cast<float>(lag) + shift), .clarity = std::min(1.0F, height)};
}

} // namespace

PitchTracker::PitchTracker() : fft_(kPaddedSize) {}

// NSDF(τ) = 2 r(τ) / m(τ), where r is the autocorrelation, and m the energy of the two stretches that overlap at lag τ.
bool PitchTracker::computeNsdf(std::span<const float> frame) {
    // Centred and scaled to a peak near 1, so that neither an offset nor the level matters.
    const auto mean =
        static_cast<float>(std::reduce(frame.begin(), frame.end(), 0.0) / static_cast<double>(frame.size()));
    const float scale = 1 / std::max(peakOf(frame), 1e-20F);
    centred_.resize(frame.size());
    std::transform(frame.begin(), frame.end(), centred_.begin(), [&](float sample) { return (sample - mean) * scale; });
    constexpr double kEnergyOfAConstant = 1e-6;
    double energy = 2 * meanSquare(centred_) * static_cast<double>(frame.size()); // m(0)
    if (energy < kEnergyOfAConstant) {
        return false;
    }

    const std::span<float> padded = fft_.samples();
    const auto padding = std::copy(centred_.begin(), centred_.end(), padded.begin());
    std::fill(padding, padded.end(), 0.0F);
    autocorrelate(fft_);

    nsdf_.resize(frame.size() * kLongestLag / kFrameSize);
    // Where next to nothing overlaps, the FFT's rounding would be all that was divided.
    const double leastEnergy = energy * 1e-4;
    for (std::size_t lag = 0; lag < nsdf_.size(); ++lag) {
        const float twiceCorrelation = padded[lag] * (2.0F / kPaddedSize);
        nsdf_[lag] = twiceCorrelation / static_cast<float>(std::max(energy, leastEnergy));
        // At the next lag, one more sample at each end falls out of the overlap.
        const float head = centred_[lag];
        const float tail = centred_[frame.size() - 1 - lag];
        energy -= head * head + tail * tail;
    }
    return true;
}

void PitchTracker::findKeyMaxima() {
    keyMaxima_.clear();
    std::size_t lag = 1;
    while (lag < nsdf_.size() && nsdf_[lag] > 0) {
        ++lag;
    }
    std::size_t highest = 0; // the lag of the present lobe's highest peak, or 0 while it has none
    for (; lag + 1 < nsdf_.size(); ++lag) {
        const float value = nsdf_[lag];
        const bool isPeak = value > 0 && value > nsdf_[lag - 1] && value >= nsdf_[lag + 1];
        if (isPeak && (highest == 0 || value > nsdf_[highest])) {
            highest = lag;
        }
        const bool lobeEnds = value <= 0 || lag + 2 == nsdf_.size();
        if (highest != 0 && lobeEnds) {
            keyMaxima_.push_back(refinePeak(nsdf_, highest));
            highest = 0;
        }
    }
}

PitchEstimate PitchTracker::estimate(std::span<const float> frame) {
    constexpr std::size_t kFewestSamples = 32;
    if (frame.size() < kFewestSamples || !computeNsdf(frame.first(std::min(frame.size(), kFrameSize)))) {
        return {};
    }
    findKeyMaxima();
    // A signal also repeats at every multiple of its period, so the first maximum that is nearly the best wins.
    constexpr float kNearlyTheBest = 0.92F; // the paper's k
    float best = 0;
    for (const PitchEstimate& candidate : keyMaxima_) {
        best = std::max(best, candidate.clarity);
    }
    for (const PitchEstimate& candidate : keyMaxima_) {
        if (candidate.clarity >= kNearlyTheBest * best) {
            return candidate;
        }
    }
    return {};
}

} // namespace smalti
