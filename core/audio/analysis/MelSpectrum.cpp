#include "core/audio/analysis/MelSpectrum.h"

#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

static_assert(kMelBandCount % kSpectrumLanes == 0);

/// The frequency of a triangle's corner. Band b rises from corner b, peaks at b + 1 and ends at b + 2.
/// The corners are evenly spaced in mels, which are proportional to log(1 + f / 700 Hz) (O'Shaughnessy 1987).
double melCorner(std::size_t corner, double lowest, int rate) {
    constexpr double kBreakHertz = 700;
    constexpr double kHighestHertz = 16'000;
    const double low = std::log(1 + lowest / kBreakHertz);
    const double high = std::log(1 + std::min(kHighestHertz, rate / 2.0) / kBreakHertz);
    const double mel = low + (high - low) * static_cast<double>(corner) / (kMelBandCount + 1);
    return kBreakHertz * (std::exp(mel) - 1);
}

/// A Hann window, scaled so that the one-sided power spectrum sums to the mean square.
Samples powerWindow(std::size_t length, std::size_t fftSize) {
    Samples window = hannWindow(length);
    const double energy = meanSquare(window) * static_cast<double>(length);
    const auto scale = static_cast<float>(std::sqrt(2 / (energy * static_cast<double>(fftSize))));
    for (float& weight : window) {
        weight *= scale;
    }
    return window;
}

} // namespace

double melCentre(std::size_t band) {
    return melCorner(band + 1, kLowestMelHertz, kAnalysisRate);
}

MelSpectrum::MelSpectrum(std::size_t windowSize, int rate, double lowestHertz, double ratio)
    : fft_(windowSize), window_(powerWindow(windowSize, windowSize)), power_(windowSize / 2 + 1 + kSpectrumLanes) {
    const double binsPerHertz = static_cast<double>(windowSize) / rate / ratio;
    const std::size_t bins = windowSize / 2 + 1;
    for (std::size_t band = 0; band < kMelBandCount; ++band) {
        const double low = melCorner(band, lowestHertz, rate) * binsPerHertz;
        const double peak = melCorner(band + 1, lowestHertz, rate) * binsPerHertz;
        const double high = melCorner(band + 2, lowestHertz, rate) * binsPerHertz;
        const auto first = static_cast<std::size_t>(std::ceil(low));
        if (first >= bins) {
            break; // the rest stay empty
        }
        const std::size_t width = std::min(bins, static_cast<std::size_t>(high) + 1) - first;
        // Filled up with zeros to whole vectors, which is also why power_ is longer than the spectrum.
        Samples triangle((width + kSpectrumLanes - 1) / kSpectrumLanes * kSpectrumLanes);
        for (std::size_t i = 0; i < width; ++i) {
            const auto bin = static_cast<double>(first + i);
            const double rising = (bin - low) / (peak - low);
            const double falling = (high - bin) / (high - peak);
            triangle[i] = static_cast<float>(std::min(rising, falling));
        }
        const float area = std::accumulate(triangle.begin(), triangle.end(), 0.0F);
        for (const float weight : triangle) {
            weights_.push_back(area > 0 ? weight / area / static_cast<float>(ratio) : 0);
        }
        spans_[band] = {first, triangle.size()};
    }
}

const MelBands& MelSpectrum::analyse(std::span<const float> frame) {
    const std::span<float> input = fft_.samples();
    if (frame.size() >= input.size()) {
        multiplySamples(frame.first(input.size()), window_.data(), input.data());
    } else {
        if (shortWindow_.size() != frame.size()) {
            shortWindow_ = powerWindow(frame.size(), input.size());
        }
        std::fill(input.begin(), input.end(), 0.0F);
        multiplySamples(frame, shortWindow_.data(), input.data());
    }
    fft_.forward();
    squareMagnitudes(fft_.bins(), power_.data());
    sumBands(spans_, weights_.data(), power_.data(), bands_.data());
    return bands_;
}

MelBands MelSpectrum::bandsOf(std::span<const float> power) const {
    MelBands bands{};
    sumBands(spans_, weights_.data(), power.data(), bands.data());
    return bands;
}

void MelSpectrum::addSlopes(std::span<const float> binSlopes, const MelBands& bandSlopes,
                            std::span<float> sampleSlopes) {
    Samples slopes(power_.size());
    std::ranges::copy(binSlopes, slopes.begin());
    const float* weight = weights_.data();
    for (std::size_t band = 0; band < kMelBandCount; ++band) {
        for (float& slope : std::span(slopes).subspan(spans_[band].firstBin, spans_[band].count)) {
            slope += bandSlopes[band] * *weight++;
        }
    }
    const std::span<std::complex<float>> bins = fft_.bins();
    std::transform(bins.begin(), bins.end(), slopes.begin(), bins.begin(), std::multiplies());
    fft_.inverse();
    multiplySamples(fft_.samples(), window_.data(), fft_.samples().data());
    addSamples(fft_.samples(), sampleSlopes.data());
}

} // namespace smalti
