#include "core/audio/analysis/PitchTracker.h"

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Mfcc.h"
#include "core/audio/dsp/Level.h"

#include <Eigen/Core>
#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kLongestLag = 1150; // 38 Hz
constexpr std::size_t kPaddedSize = 3200; // 2⁷ × 5², which FFTW is quick at
static_assert(kPaddedSize >= kFrameSize + kLongestLag, "or the autocorrelation wraps round");

constexpr std::size_t kDeepDecimation = 16;
constexpr std::size_t kLongestDeepLag = 108; // 25.5 Hz
constexpr std::size_t kDeepPaddedSize = 512;
static_assert(kDeepPaddedSize >= PitchTracker::kDeepFrameSize / kDeepDecimation + kLongestDeepLag);

/// A signal also repeats at every multiple of its period, so the first maximum that is nearly the best wins.
constexpr float kNearlyTheBest = 0.92F; // the paper's k

/// The top of the parabola through a peak and its neighbours.
PitchEstimate refinePeak(const Samples& nsdf, std::size_t lag, float rate) {
    const float before = nsdf[lag - 1];
    const float after = nsdf[lag + 1];
    const float curvature = before - 2 * nsdf[lag] + after;
    const float shift = curvature < 0 ? 0.5F * (before - after) / curvature : 0;
    const float height = nsdf[lag] - 0.25F * (before - after) * shift;
    return {.hertz = rate / (static_cast<float>(lag) + shift), .clarity = std::min(1.0F, height)};
}

} // namespace

PitchTracker::PitchTracker() : fft_(kPaddedSize), deepFft_(kDeepPaddedSize) {}

// NSDF(τ) = 2 r(τ) / m(τ), where r is the autocorrelation, and m the energy of the two stretches that overlap at lag τ.
bool PitchTracker::computeNsdf(RealFft& fft, std::span<const float> frame, std::size_t lags) {
    // Centred and scaled to a peak near 1, so that neither an offset nor the level matters.
    const auto samples = Eigen::ArrayXf::Map(frame.data(), std::ssize(frame));
    const float mean = samples.mean();
    const float scale = 1 / std::max(samples.abs().maxCoeff(), 1e-20F);
    centred_.resize(frame.size());
    std::transform(frame.begin(), frame.end(), centred_.begin(), [&](float sample) { return (sample - mean) * scale; });
    constexpr double kEnergyOfAConstant = 1e-6;
    double energy = 2.0 * energiesOf(centred_).samples; // m(0)
    if (energy < kEnergyOfAConstant) {
        return false;
    }

    const std::span<float> padded = fft.samples();
    const auto padding = std::copy(centred_.begin(), centred_.end(), padded.begin());
    std::fill(padding, padded.end(), 0.0F);
    autocorrelate(fft);

    nsdf_.resize(lags);
    // Where next to nothing overlaps, the FFT's rounding would be all that was divided.
    const double leastEnergy = energy * 1e-4;
    for (std::size_t lag = 0; lag < lags; ++lag) {
        nsdf_[lag] = static_cast<float>(std::max(energy, leastEnergy));
        // At the next lag, one more sample at each end falls out of the overlap.
        const float head = centred_[lag];
        const float tail = centred_[frame.size() - 1 - lag];
        energy -= head * head + tail * tail;
    }
    const float twice = 2 / static_cast<float>(padded.size()); // which also undoes the FFT's scale
    std::ranges::transform(nsdf_, padded, nsdf_.begin(),
                           [&](float overlap, float correlation) { return twice * correlation / overlap; });
    return true;
}

void PitchTracker::findKeyMaxima(float rate) {
    keyMaxima_.clear();
    std::size_t lag = 1;
    while (lag < nsdf_.size() && nsdf_[lag] > 0) {
        ++lag;
    }
    // A lobe that is still rising at the longest lag has no peak there.
    std::size_t end = nsdf_.size() - 1;
    while (end > lag && nsdf_[end - 1] < nsdf_[end]) {
        --end;
    }
    while (lag < end) {
        while (lag < end && nsdf_[lag] <= 0) {
            ++lag;
        }
        std::size_t highest = 0;
        for (float height = 0; lag < end && nsdf_[lag] > 0; ++lag) {
            highest = nsdf_[lag] > height ? lag : highest;
            height = std::max(height, nsdf_[lag]);
        }
        if (highest != 0) {
            keyMaxima_.push_back(refinePeak(nsdf_, highest, rate));
        }
    }
}

PitchEstimate PitchTracker::estimateWith(RealFft& fft, std::span<const float> frame, std::size_t lags, float rate) {
    constexpr std::size_t kFewestSamples = 32;
    if (frame.size() < kFewestSamples || !computeNsdf(fft, frame, lags)) {
        return {};
    }
    findKeyMaxima(rate);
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

PitchEstimate PitchTracker::estimate(std::span<const float> frame) {
    frame = frame.first(std::min(frame.size(), kFrameSize));
    return estimateWith(fft_, frame, frame.size() * kLongestLag / kFrameSize, kAnalysisRate);
}

bool PitchTracker::mayBeDeeper(PitchEstimate estimate, std::span<const float> power) {
    constexpr std::ptrdiff_t kBassBins = 24; // up to 500 Hz
    return estimate.clarity < kNearlyTheBest &&
           std::reduce(power.begin(), power.begin() + kBassBins) > 0.3F * std::reduce(power.begin(), power.end());
}

PitchEstimate PitchTracker::deepen(PitchEstimate estimate, std::span<const float> frame) {
    constexpr float kHighestDeepHertz = 45;
    constexpr float kLeastDeepClarity = 0.75F;
    // Sums that overlap by half are a low-pass. It takes out the upper partials of a piano string, which are sharp.
    decimated_.clear();
    for (std::size_t start = 0; start + 2 * kDeepDecimation <= frame.size(); start += kDeepDecimation) {
        const std::span<const float> near = frame.subspan(start, 2 * kDeepDecimation);
        decimated_.push_back(std::reduce(near.begin(), near.end()));
    }
    const PitchEstimate deep = estimateWith(deepFft_, decimated_, std::min(kLongestDeepLag, decimated_.size() / 2),
                                            static_cast<float>(kAnalysisRate) / kDeepDecimation);
    const bool wins = deep.hertz < kHighestDeepHertz && deep.clarity >= kLeastDeepClarity &&
                      estimate.clarity < kNearlyTheBest * deep.clarity;
    return wins ? deep : estimate;
}

} // namespace smalti
