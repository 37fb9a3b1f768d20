#include "core/audio/analysis/Measures.h"
#include "core/audio/analysis/MovingMean.h"
#include "core/audio/analysis/UnitAnalysis.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

/// 12 ms, which evens out the ripple of a bass note.
constexpr std::size_t kEnvelopeSmoothing = 4;

/// The amplitude over time, with a peak of 1. Silence gives all zeros.
Samples amplitudeEnvelope(const UnitLevels& levels, std::size_t smoothing) {
    Samples envelope = movingMean(levels.fine, smoothing);
    const float peak = peakOf(envelope);
    std::ranges::transform(envelope, envelope.begin(),
                           [peak](float power) { return peak > 0 ? std::sqrt(power / peak) : 0; });
    return envelope;
}

/// In steps, where the envelope first passes `level`, interpolated. Before the unit there is silence.
double firstCrossing(const Samples& envelope, float level) {
    const auto reached = std::ranges::find_if(envelope, [level](float amplitude) { return amplitude >= level; });
    if (reached == envelope.end()) {
        return 0;
    }
    const float before = reached == envelope.begin() ? 0 : *std::prev(reached);
    return static_cast<double>(reached - envelope.begin()) + (level - before) / (*reached - before);
}

/// The power gain of the K-weighting of ITU-R BS.1770: a high-pass at 38 Hz, and a shelf of 4 dB above 1.7 kHz.
double kWeighting(double hertz) {
    constexpr double kShelfPowerGain = 2.51;
    const double highPass = hertz * hertz / (hertz * hertz + 38.1 * 38.1);
    const double shelf = std::pow(hertz / 1682, 4);
    return highPass * highPass * (1 + kShelfPowerGain * shelf) / (1 + shelf);
}

} // namespace

void measurePower(UnitAnalysis& unit, std::span<float> values) {
    const Samples& blocks = unit.levels().blocks;
    values[0] = static_cast<float>(
        powerToDb(std::accumulate(blocks.begin(), blocks.end(), 0.0) / static_cast<double>(blocks.size())));
}

void measurePowerMax(UnitAnalysis& unit, std::span<float> values) {
    values[0] = static_cast<float>(powerToDb(peakOf(unit.levels().blocks)));
}

void measurePowerStart(UnitAnalysis& unit, std::span<float> values) {
    values[0] = static_cast<float>(powerToDb(unit.levels().blocks.front()));
}

void measurePowerEnd(UnitAnalysis& unit, std::span<float> values) {
    values[0] = static_cast<float>(powerToDb(unit.levels().blocks.back()));
}

void measurePowerSlope(UnitAnalysis& unit, std::span<float> values) {
    const UnitLevels& levels = unit.levels();
    const auto blocks = static_cast<double>(levels.blocks.size());
    const double secondsBetweenEnds = levels.step * static_cast<double>(levels.fine.size()) * (blocks - 1) / blocks;
    const double rise = powerToDb(levels.blocks.back()) - powerToDb(levels.blocks.front());
    values[0] = blocks > 1 ? static_cast<float>(rise / secondsBetweenEnds) : 0;
}

/// The greatest momentary loudness of EBU R 128, with the weighting applied to the unit's whole spectrum at once.
void measureLoudness(UnitAnalysis& unit, std::span<float> values) {
    constexpr std::size_t kBlocksIn400Ms = 17;
    constexpr double kOffsetDb = -0.691;
    static const PowerSpectrum weighting = [] {
        PowerSpectrum gains{};
        for (std::size_t bin = 0; bin < gains.size(); ++bin) {
            gains[bin] = static_cast<float>(kWeighting(static_cast<double>(bin) * kHertzPerBin));
        }
        return gains;
    }();
    const PowerSpectrum& spectrum = unit.spectra().summed;
    const double plain = std::reduce(spectrum.begin(), spectrum.end(), 0.0);
    const double weighted = std::transform_reduce(spectrum.begin(), spectrum.end(), weighting.begin(), 0.0);

    const std::span<const float> blocks = unit.levels().blocks;
    const std::size_t width = std::min(kBlocksIn400Ms, blocks.size());
    // Only the means that lie wholly inside the unit count.
    const double loudest =
        peakOf(std::span<const float>(movingMean(blocks, width)).subspan(width / 2, blocks.size() - width + 1));
    values[0] = static_cast<float>(powerToDb(loudest * dbToPower(kOffsetDb) * (plain > 0 ? weighted / plain : 1)));
}

void measureAttack(UnitAnalysis& unit, std::span<float> values) {
    const auto riseTime = [&](std::size_t smoothing) {
        const Samples envelope = amplitudeEnvelope(unit.levels(), smoothing);
        return firstCrossing(envelope, 0.9F) - firstCrossing(envelope, 0.1F);
    };
    // An attack that is no longer than the smoothing may be the smoothing's own.
    const double steps = riseTime(kEnvelopeSmoothing);
    values[0] =
        static_cast<float>(unit.levels().step * (steps > kEnvelopeSmoothing ? steps : std::min(steps, riseTime(1))));
}

void measureDecay(UnitAnalysis& unit, std::span<float> values) {
    constexpr float kMinus20Db = 0.1F;
    constexpr float kAsGoodAsThePeak = 0.97F; // so that a steady tone's decay begins at its start
    const Samples envelope = amplitudeEnvelope(unit.levels(), kEnvelopeSmoothing);
    const auto peak = std::ranges::find_if(envelope, [](float amplitude) { return amplitude > kAsGoodAsThePeak; });
    const auto end =
        std::find_if(envelope.rbegin(), envelope.rend(), [](float amplitude) { return amplitude > kMinus20Db; });
    values[0] =
        static_cast<float>(unit.levels().step * static_cast<double>(std::max<std::ptrdiff_t>(0, end.base() - peak)));
}

/// The log attack time, temporal centroid and effective durations of Peeters et al. (2011), and the fluctuation.
void measureEnvelope(UnitAnalysis& unit, std::span<float> values) {
    const Samples envelope = amplitudeEnvelope(unit.levels(), kEnvelopeSmoothing);
    const auto firstAbove = [&](float level) {
        return std::ranges::find_if(envelope, [level](float amplitude) { return amplitude > level; }) -
               envelope.begin();
    };
    const std::ptrdiff_t start = firstAbove(0.1F);
    double area = 1e-9;
    double moment = 0;
    double travel = 0;
    double within10Db = 0;
    double within30Db = 0;
    for (std::ptrdiff_t i = 0; i < std::ssize(envelope); ++i) {
        area += envelope[i];
        moment += envelope[i] * static_cast<double>(std::max<std::ptrdiff_t>(0, i - start));
        travel += i > 0 ? std::abs(envelope[i] - envelope[i - 1]) : 0;
        within10Db += envelope[i] > 0.316F ? 1 : 0;
        within30Db += envelope[i] > 0.0316F ? 1 : 0;
    }
    // With 3 ms added, since shorter times all sound alike.
    const auto logTime = [&](double steps) { return static_cast<float>(std::log(steps * unit.levels().step + 0.003)); };
    values[0] = logTime(static_cast<double>(firstAbove(0.8F) - start));
    values[1] = logTime(moment / area);
    values[2] = logTime(within10Db);
    values[3] = logTime(within30Db);
    values[4] = static_cast<float>(std::log(travel / area + 0.003));
}

} // namespace smalti
