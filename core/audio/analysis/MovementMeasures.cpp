#include "core/audio/analysis/Measures.h"
#include "core/audio/analysis/MovingMean.h"
#include "core/audio/analysis/UnitAnalysis.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

/// The bands' magnitudes, scaled to a length of 1.
MelBands shapeOf(const MelBands& bands) {
    const float total = std::reduce(bands.begin(), bands.end(), 1e-30F);
    MelBands shape{};
    std::transform(bands.begin(), bands.end(), shape.begin(), [&](float band) { return std::sqrt(band / total); });
    return shape;
}

double distanceBetween(const MelBands& one, const MelBands& other) {
    return std::sqrt(std::transform_reduce(one.begin(), one.end(), other.begin(), 0.0F, std::plus(),
                                           [](float own, float theirs) { return (own - theirs) * (own - theirs); }));
}

/// A coarse modulation spectrum, which serves for an envelope of any length. Each depth is what lies between two moving
/// means, the second three times as wide as the first, over the whole envelope. The fastest comes first.
void modulationDepths(const Samples& envelope, std::span<float> logDepths) {
    constexpr double kLeastDepth = 0.01;
    const double whole = meanSquare(envelope);
    Samples faster = envelope;
    std::size_t width = 3;
    for (float& logDepth : logDepths) {
        Samples slower = movingMean(envelope, width);
        std::ranges::transform(faster, slower, faster.begin(), std::minus());
        logDepth = static_cast<float>(std::log((whole > 0 ? std::sqrt(meanSquare(faster) / whole) : 0) + kLeastDepth));
        faster = std::move(slower);
        width *= 3;
    }
}

} // namespace

void measureFlux(UnitAnalysis& unit, std::span<float> values) {
    const std::vector<UnitSpectra::Frame>& frames = unit.spectra().frames;
    double flux = 0;
    double weight = 0;
    MelBands lastShape{};
    for (const UnitSpectra::Frame& frame : frames) {
        const MelBands shape = shapeOf(frame.bands);
        if (&frame != &frames.front()) {
            flux += frame.weight * distanceBetween(shape, lastShape);
            weight += frame.weight;
        }
        lastShape = shape;
    }
    values[0] = weight > 0 ? static_cast<float>(flux / weight) : 0;
}

/// The deviation of the MFCCs over time. Neighbouring ones move together, so they are taken in widening groups.
void measureVariation(UnitAnalysis& unit, std::span<float> values) {
    constexpr std::array<std::size_t, 7> kEdges{0, 1, 2, 4, 7, 13, kMfccCount};
    constexpr double kLeastDeviation = 0.5;
    std::array<double, kMfccCount> means{};
    std::array<double, kMfccCount> squares{};
    for (const UnitSpectra::Frame& frame : unit.spectra().frames) {
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            means[k] += frame.weight * frame.mfccs[k];
            squares[k] += frame.weight * frame.mfccs[k] * frame.mfccs[k];
        }
    }
    for (std::size_t group = 0; group < values.size(); ++group) {
        double sum = 0;
        for (std::size_t k = kEdges.at(group); k < kEdges.at(group + 1); ++k) {
            sum += std::sqrt(std::max(0.0, squares[k] - means[k] * means[k]));
        }
        values[group] = static_cast<float>(
            std::log(sum / static_cast<double>(kEdges[group + 1] - kEdges[group]) + kLeastDeviation));
    }
}

/// Modulation in subbands, by which listeners tell one texture from another (McDermott and Simoncelli 2011).
void measureModulation(UnitAnalysis& unit, std::span<float> values) {
    constexpr std::size_t kSubbands = 4;
    constexpr std::size_t kWidth = kMelBandCount / kSubbands;
    const std::vector<UnitSpectra::Frame>& frames = unit.spectra().frames;
    std::array<Samples, kSubbands> envelopes;
    float loudest = 0;
    for (std::size_t band = 0; band < kSubbands; ++band) {
        envelopes[band].resize(frames.size());
        std::ranges::transform(frames, envelopes[band].begin(), [&](const UnitSpectra::Frame& frame) {
            const std::span<const float> own = std::span(frame.bands).subspan(band * kWidth, kWidth);
            return std::reduce(own.begin(), own.end());
        });
        loudest = std::max(loudest, peakOf(envelopes[band]));
    }
    const float floor = floorUnder({&loudest, 1}); // so that an empty band is steady
    const std::size_t rates = values.size() / kSubbands;
    for (std::size_t band = 0; band < kSubbands; ++band) {
        std::ranges::transform(envelopes[band], envelopes[band].begin(),
                               [&](float power) { return std::sqrt(power + floor); });
        modulationDepths(envelopes[band], values.subspan(band * rates, rates));
    }
}

/// The same of the treble, whose finer steps reach the rates of a crackle or a buzz.
void measureFlutter(UnitAnalysis& unit, std::span<float> values) {
    Samples envelope = unit.levels().treble;
    std::ranges::transform(envelope, envelope.begin(), [](float power) { return std::sqrt(power); });
    modulationDepths(envelope, values);
}

} // namespace smalti
