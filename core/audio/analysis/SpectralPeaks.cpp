#include "core/audio/analysis/SpectralPeaks.h"

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/SpectrumKernels.h"
#include "core/audio/dsp/Fft.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>

namespace smalti {
namespace {

/// A squared Hann window, whose side lobes lie 47 dB down and so are never taken for partials.
void windowForPartials(std::span<const float> frame, std::span<float> windowed) {
    static const Samples window = [] {
        Samples squared = hannWindow(kPartialFrameSize);
        multiplySamples(squared, squared.data(), squared.data());
        return squared;
    }();
    if (frame.size() == kPartialFrameSize) {
        multiplySamples(frame, window.data(), windowed.data());
        return;
    }
    constexpr unsigned kFractionBits = 16;
    const std::size_t stride = (kPartialFrameSize << kFractionBits) / frame.size();
    for (std::size_t i = 0; i < frame.size(); ++i) {
        windowed[i] = frame[i] * window[(i * stride + stride / 2) >> kFractionBits];
    }
    std::ranges::fill(windowed.subspan(frame.size()), 0.0F);
}

} // namespace

double peakShift(double before, double peak, double after) {
    const double fallBefore = std::log(peak / (before + 1e-40));
    const double fallAfter = std::log(peak / (after + 1e-40));
    return std::clamp(0.5 * (fallBefore - fallAfter) / std::max(1e-12, fallBefore + fallAfter), -0.5, 0.5);
}

std::vector<Partial> strongestPartials(std::span<const float> frame) {
    constexpr double kBinHertz = static_cast<double>(kAnalysisRate) / kPartialFrameSize;
    constexpr auto kBins = static_cast<std::size_t>(8'000 / kBinHertz);
    constexpr std::size_t kLowestBin = 4;
    constexpr std::size_t kMostPartials = 24;
    constexpr float kMinus40Db = 1e-4F;
    thread_local RealFft fft(kPartialFrameSize);
    windowForPartials(frame, fft.samples());
    fft.forward();
    std::array<float, kBins> power{};
    squareMagnitudes(fft.bins().first(kBins), power.data());

    const float least = peakOf(power) * kMinus40Db;
    std::vector<std::size_t> peaks;
    for (std::size_t bin = kLowestBin; bin + 1 < kBins; ++bin) {
        if (power[bin] > std::max({least, power[bin - 1], power[bin + 1]})) {
            peaks.push_back(bin);
        }
    }
    if (peaks.size() > kMostPartials) {
        std::ranges::nth_element(peaks, peaks.begin() + kMostPartials, std::greater(),
                                 [&](std::size_t bin) { return power[bin]; });
        peaks.resize(kMostPartials);
        std::ranges::sort(peaks);
    }
    std::vector<Partial> partials(peaks.size());
    std::ranges::transform(peaks, partials.begin(), [&](std::size_t bin) {
        const double shift = peakShift(power[bin - 1], power[bin], power[bin + 1]);
        return Partial{(static_cast<double>(bin) + shift) * kBinHertz, std::sqrt(power[bin])};
    });
    return partials;
}

} // namespace smalti
