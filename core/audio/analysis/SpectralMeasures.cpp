#include "core/audio/analysis/Measures.h"
#include "core/audio/analysis/UnitAnalysis.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace smalti {
namespace {

/// The bins up to 16 kHz, which is as far as most recordings have sound.
constexpr std::size_t kSoundingBins = 744;
using SpectrumInDb = std::array<float, kSoundingBins>;

SpectrumInDb spectrumInDb(const PowerSpectrum& power) {
    constexpr float kMinus90Db = 1e-9F;
    SpectrumInDb decibels{};
    powersToDb(std::span(power).first(kSoundingBins), peakOf(power) * kMinus90Db + 1e-30F, decibels.data());
    return decibels;
}

float meanOfBins(std::span<const float> spectrum, std::size_t first, std::size_t end) {
    const std::span<const float> bins = spectrum.subspan(first, end - first);
    return std::reduce(bins.begin(), bins.end()) / static_cast<float>(bins.size());
}

/// In dB, how far the arithmetic mean of each octave stands above its geometric mean. The first is all below 200 Hz.
void addOctaveContrasts(const PowerSpectrum& power, float weight, std::span<float> sums) {
    constexpr std::array<std::size_t, 8> kEdges{2, 10, 19, 37, 74, 149, 297, kSoundingBins};
    const SpectrumInDb decibels = spectrumInDb(power);
    for (std::size_t octave = 0; octave < sums.size(); ++octave) {
        const float arithmetic = 10 * std::log10(meanOfBins(power, kEdges.at(octave), kEdges.at(octave + 1)) + 1e-30F);
        sums[octave] += weight * std::max(0.0F, arithmetic - meanOfBins(decibels, kEdges[octave], kEdges[octave + 1]));
    }
}

/// The share of the power that lies in the floor between the peaks.
double noiseShare(const PowerSpectrum& power) {
    constexpr std::size_t kWidth = 24;           // bins: 520 Hz
    constexpr float kMeanOverGeometric = 1.781F; // of the powers of Gaussian noise: e to Euler's constant
    constexpr float kNepersPerDb = std::numbers::ln10_v<float> / 10;
    const SpectrumInDb decibels = spectrumInDb(power);
    double noise = 0;
    double total = 0;
    for (std::size_t first = 0; first < kSoundingBins; first += kWidth) {
        const float mean = meanOfBins(power, first, first + kWidth);
        noise +=
            std::min(mean, kMeanOverGeometric * std::exp(meanOfBins(decibels, first, first + kWidth) * kNepersPerDb));
        total += mean;
    }
    return total > 0 ? noise / total : 0;
}

struct SpectralMoments {
    double centroid = 0;
    double spread = 0;
};

/// The mean and the deviation of frequency, weighted by power.
SpectralMoments spectralMoments(const PowerSpectrum& power) {
    double total = 0;
    double firstMoment = 0;
    double secondMoment = 0;
    for (int bin = 0; bin < std::ssize(power); ++bin) {
        const double hertz = bin * kHertzPerBin;
        total += power[bin];
        firstMoment += power[bin] * hertz;
        secondMoment += power[bin] * hertz * hertz;
    }
    if (total <= 0) {
        return {};
    }
    const double centroid = firstMoment / total;
    return {centroid, std::sqrt(std::max(0.0, secondMoment / total - centroid * centroid))};
}

} // namespace

/// Of the samples as they were recorded, so that searches by timbre rank as in the first release. The mel bands begin
/// at 30 Hz in any case.
void measureMfccs(UnitAnalysis& unit, std::span<float> values) {
    std::array<double, kMfccCount> means{};
    for (const UnitSpectra::Frame& frame : unit.recordedSpectra().frames) {
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            means[k] += frame.weight * frame.mfccs[k];
        }
    }
    std::ranges::transform(means, values.begin(), [](double mean) { return static_cast<float>(mean); });
}

void measureCentroid(UnitAnalysis& unit, std::span<float> values) {
    values[0] = static_cast<float>(spectralMoments(unit.spectra().summed).centroid);
}

void measureSpread(UnitAnalysis& unit, std::span<float> values) {
    values[0] = static_cast<float>(spectralMoments(unit.spectra().summed).spread);
}

void measureFlatness(UnitAnalysis& unit, std::span<float> values) {
    double mean = 0;
    for (const UnitSpectra::Frame& frame : unit.spectra().frames) {
        mean += frame.weight * frame.flatness;
    }
    values[0] = static_cast<float>(mean);
}

/// The pitch class profile. It is taken from interpolated peaks, because in the bass one bin spans several semitones.
void measureChroma(UnitAnalysis& unit, std::span<float> values) {
    constexpr auto kHighestBin = static_cast<std::size_t>(5'000 / kHertzPerBin);
    constexpr double kMiddleC = 261.6256;
    constexpr long kTenOctaves = 120; // keeps the semitone positive, and its class as it is
    const PowerSpectrum& power = unit.spectra().summed;
    std::array<double, kChromaCount> classes{};
    for (std::size_t bin = 2; bin <= kHighestBin; ++bin) {
        if (power[bin] <= power[bin - 1] || power[bin] < power[bin + 1]) {
            continue;
        }
        const double hertz =
            (static_cast<double>(bin) + peakShift(power[bin - 1], power[bin], power[bin + 1])) * kHertzPerBin;
        const auto semitone = static_cast<std::size_t>(std::lround(12 * std::log2(hertz / kMiddleC)) + kTenOctaves);
        classes[semitone % kChromaCount] += power[bin - 1] + power[bin] + power[bin + 1];
    }
    const double total = std::accumulate(classes.begin(), classes.end(), 0.0);
    std::ranges::transform(classes, values.begin(),
                           [&](double share) { return total > 0 ? static_cast<float>(share / total) : 0; });
}

/// The fourth root of the power, which is close to how loudness grows (Stevens 1957). Unlike the MFCCs, which are made
/// of logarithms, it is ruled by the parts of the spectrum that are loud.
void measureBands(UnitAnalysis& unit, std::span<float> values) {
    std::vector<double> sums(values.size());
    const std::size_t width = kMelBandCount / values.size();
    for (const UnitSpectra::Frame& frame : unit.spectra().frames) {
        for (std::size_t band = 0; band < sums.size(); ++band) {
            sums[band] += meanOfBins(frame.bands, band * width, (band + 1) * width);
        }
    }
    std::ranges::transform(sums, sums.begin(), [](double power) { return std::sqrt(power); });
    const double total = std::accumulate(sums.begin(), sums.end(), 1e-30);
    std::ranges::transform(sums, values.begin(),
                           [&](double amplitude) { return static_cast<float>(std::sqrt(amplitude / total)); });
}

/// Octave-based spectral contrast (after Jiang et al. 2002), with means in place of their quantiles. Half is from
/// single frames and half from the whole unit, in which only the peaks that stay put stand out.
void measureContrast(UnitAnalysis& unit, std::span<float> values) {
    const UnitSpectra& spectra = unit.spectra();
    std::ranges::fill(values, 0.0F);
    addOctaveContrasts(spectra.summed, 0.5F, values);
    for (const UnitSpectra::Probe& probe : spectra.probes) {
        addOctaveContrasts(probe.power, 0.5F / static_cast<float>(spectra.probes.size()), values);
    }
    std::ranges::transform(values, values.begin(), [](float decibels) { return std::log(decibels + 0.5F); });
}

void measureNoisiness(UnitAnalysis& unit, std::span<float> values) {
    const std::vector<UnitSpectra::Probe>& probes = unit.spectra().probes;
    double sum = 0;
    for (std::size_t i = 0; i < probes.size(); ++i) {
        // A bass note's partials lie too close for a floor to show between them, but it repeats, and noise does not.
        sum += std::min(noiseShare(probes[i].power), 2.0 * (1 - unit.pitches()[i].clarity));
    }
    values[0] = probes.empty() ? 0 : static_cast<float>(sum / static_cast<double>(probes.size()));
}

} // namespace smalti
