#include "core/audio/analysis/PitchTracker.h"

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Mfcc.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kLongestLag = 1150;
constexpr std::size_t kPaddedSize = 3200;
static_assert(kPaddedSize >= kFrameSize + kLongestLag, "or the autocorrelation wraps round");

/// The top of the parabola through a peak and its neighbours.
PitchEstimate refinePeak(const Samples& likeness, std::size_t lag) {
    const float before = likeness[lag - 1];
    const float after = likeness[lag + 1];
    const float bend = before - 2 * likeness[lag] + after;
    const float shift = bend < 0 ? 0.5F * (before - after) / bend : 0;
    return {.hertz = kAnalysisRate / (static_cast<float>(lag) + shift),
            .clarity = std::min(1.0F, likeness[lag] - 0.25F * (before - after) * shift)};
}

} // namespace

PitchTracker::PitchTracker() : fft_(kPaddedSize) {}

bool PitchTracker::compareWithItself(std::span<const float> frame) {
    // Centred and scaled to a peak near 1, so that neither an offset nor the level matters.
    const auto mean =
        static_cast<float>(std::reduce(frame.begin(), frame.end(), 0.0) / static_cast<double>(frame.size()));
    const float scale = 1 / std::max(peakOf(frame), 1e-20F);
    centred_.resize(frame.size());
    std::transform(frame.begin(), frame.end(), centred_.begin(), [&](float sample) { return (sample - mean) * scale; });
    double energy = 2 * meanSquare(centred_) * static_cast<double>(frame.size());
    if (energy < 1e-6) {
        return false;
    }

    const std::span<float> padded = fft_.samples();
    std::fill(std::copy(centred_.begin(), centred_.end(), padded.begin()), padded.end(), 0.0F);
    fft_.forward();
    for (std::complex<float>& bin : fft_.bins()) {
        bin = powerOf(bin);
    }
    fft_.inverse();

    likeness_.resize(frame.size() * kLongestLag / kFrameSize);
    const double leastEnergy = energy * 1e-4;
    for (std::size_t lag = 0; lag < likeness_.size(); ++lag) {
        likeness_[lag] = padded[lag] * (2.0F / kPaddedSize) / static_cast<float>(std::max(energy, leastEnergy));
        const float head = centred_[lag];
        const float tail = centred_[frame.size() - 1 - lag];
        energy -= head * head + tail * tail;
    }
    return true;
}

PitchEstimate PitchTracker::estimate(std::span<const float> frame) {
    constexpr std::size_t kFewestSamples = 32;
    if (frame.size() < kFewestSamples || !compareWithItself(frame.first(std::min(frame.size(), kFrameSize)))) {
        return {};
    }
    // One candidate for each positive lobe but the one at lag 0: its highest peak.
    candidates_.clear();
    std::size_t lag = 1;
    while (lag < likeness_.size() && likeness_[lag] > 0) {
        ++lag;
    }
    std::size_t top = 0;
    for (; lag + 1 < likeness_.size(); ++lag) {
        const float value = likeness_[lag];
        if (value > 0 && value > likeness_[lag - 1] && value >= likeness_[lag + 1] &&
            (top == 0 || value > likeness_[top])) {
            top = lag;
        }
        if (top != 0 && (value <= 0 || lag + 2 == likeness_.size())) {
            candidates_.push_back(refinePeak(likeness_, top));
            top = 0;
        }
    }
    // A signal also repeats at every multiple of its period, so the first candidate that is nearly the best wins.
    float best = 0;
    for (const PitchEstimate& candidate : candidates_) {
        best = std::max(best, candidate.clarity);
    }
    for (const PitchEstimate& candidate : candidates_) {
        if (candidate.clarity >= 0.92F * best) {
            return candidate;
        }
    }
    return {};
}

} // namespace smalti
