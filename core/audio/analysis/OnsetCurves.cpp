#include "core/audio/analysis/OnsetCurves.h"

#include "core/audio/analysis/MelSpectrum.h"

#include <Eigen/Core>

namespace smalti {
namespace {

constexpr std::size_t kOnsetFrameSize = 1024;
/// How far back a frame's flux depends on the sound.
constexpr FrameIndex kOnsetMemory = 8;

using OnsetBands = Eigen::Array<float, kMelBandCount, 1>;

/// How many bins each band stands for. The mel scale is logarithmic, so they grow by a constant ratio.
OnsetBands binsInMelBands() {
    OnsetBands bins;
    for (std::size_t band = 1; band < kMelBandCount; ++band) {
        const double hertz = melCentre(band) - melCentre(band - 1);
        bins[static_cast<Eigen::Index>(band)] = static_cast<float>(hertz * kOnsetFrameSize / kAnalysisRate);
    }
    bins[0] = bins[1];
    return bins;
}

/// The mean of each band's rise over `past`, in dB. What is under `floor` counts as silence.
float weightedRise(const OnsetBands& bands, const OnsetBands& past, float floor, const OnsetBands& weights) {
    constexpr float kNeighbourShare = 0.1F;
    constexpr int kPairs = kMelBandCount - 1;
    OnsetBands reference = past;
    reference.head<kPairs>() = reference.head<kPairs>().max(kNeighbourShare * past.tail<kPairs>());
    reference.tail<kPairs>() = reference.tail<kPairs>().max(kNeighbourShare * past.head<kPairs>());
    const OnsetBands excess = (bands - reference).max(0.0F) / (reference + floor);
    OnsetBands rise;
    powersToDb({excess.data(), kMelBandCount}, 1, rise.data());
    return (rise * weights).sum();
}

float shareMoved(const OnsetBands& amplitudes, const OnsetBands& past) {
    constexpr float kLeastSum = 1e-20F;
    const float scale = 1 / (amplitudes.sum() + kLeastSum);
    const float pastScale = 1 / (past.sum() + kLeastSum);
    return (amplitudes * scale - past * pastScale).max(0.0F).sum();
}

} // namespace

OnsetCurves onsetCurves(const AnalysisSignal& signal, FrameIndex first, FrameIndex end) {
    static const OnsetBands bins = binsInMelBands();
    // Noise flutters less in a wide band, so a rise there says more. That finds a ride cymbal in its own wash.
    static const OnsetBands weights = bins.sqrt() / bins.sqrt().sum();
    constexpr float kMinus70Db = 1e-7F;
    constexpr float kLeastFloor = 1e-30F;

    HeardFrames frames(signal, kOnsetFrameSize);
    MelSpectrum spectrum(kOnsetFrameSize);
    // The last frames, each at its number modulo the size.
    std::array<OnsetBands, kOnsetMemory> recentBands;
    recentBands.fill(OnsetBands::Zero());
    std::array<float, kOnsetMemory> recentPowers{};
    OnsetCurves curves;
    for (FrameIndex frame = std::max<FrameIndex>(0, first - kOnsetMemory); frame < end; ++frame) {
        const auto slot = [&](FrameIndex age) { return (frame + kOnsetMemory - age) % kOnsetMemory; };
        const OnsetBands bands = OnsetBands::Map(spectrum.analyse(frames.at(frame)).data());
        const float power = (bands * bins).sum();
        recentBands[slot(0)] = bands;
        recentPowers[slot(0)] = power;
        if (frame < first) {
            continue;
        }
        // The frame just before shares too much of this one to be its past.
        const OnsetBands past = (recentBands[slot(2)] + recentBands[slot(3)]) / 2;
        const float floor = std::ranges::max(recentPowers) * kMinus70Db + kLeastFloor;
        const OnsetBands amplitudes = (bands * bins).sqrt();
        const float amplitude = amplitudes.sum();
        curves.flux.push_back(weightedRise(bands, past, floor, weights));
        curves.loudness.push_back(unflooredDb(amplitude * amplitude));
        curves.power.push_back(unflooredDb(power));
        curves.turnover.push_back(shareMoved(amplitudes, (past * bins).sqrt()));
    }
    return curves;
}

OnsetCurves onsetCurves(const AnalysisSignal& signal, const Progress& progress) {
    const FrameIndex count = frameCountOf(signal);
    OnsetCurves curves{Samples(count), Samples(count), Samples(count), Samples(count)};
    forRunsOfFrames(count, progress, [&](FrameIndex first, FrameIndex end) {
        const OnsetCurves run = onsetCurves(signal, first, end);
        std::ranges::copy(run.flux, &curves.flux[first]);
        std::ranges::copy(run.loudness, &curves.loudness[first]);
        std::ranges::copy(run.power, &curves.power[first]);
        std::ranges::copy(run.turnover, &curves.turnover[first]);
    });
    return curves;
}

} // namespace smalti
