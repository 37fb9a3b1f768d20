#include "core/audio/analysis/NoveltyCuts.h"

#include "core/audio/analysis/Attacks.h"
#include "core/audio/analysis/MelSpectrum.h"
#include "core/audio/analysis/OnsetCuts.h"

#include <Eigen/Core>

namespace smalti {
namespace {

/// Timbre is measured in blocks of this many frames: 93 ms.
constexpr FrameIndex kFramesInATimbreBlock = 8;
/// In blocks, how much of the sound is compared on each side of a cut, and how little will do near its ends.
constexpr FrameIndex kNoveltyReach = framesIn(2) / kFramesInATimbreBlock;
constexpr FrameIndex kLeastNoveltyReach = framesIn(1) / kFramesInATimbreBlock;

using TimbreBands = Eigen::Array<float, kMelBandCount, 1>;
/// A column for each block.
using TimbreBlocks = Eigen::Array<float, kMelBandCount, Eigen::Dynamic>;

/// The shape of each block's mel spectrum: its bands in dB from their mean.
TimbreBlocks timbresOf(const AnalysisSignal& signal, FrameIndex first, FrameIndex end) {
    constexpr std::size_t kWindow = 2048;
    constexpr float kMinus70Db = 1e-7F;
    constexpr float kLeastFloor = 1e-30F;
    HeardFrames frames(signal, kWindow);
    MelSpectrum spectrum(kWindow);
    TimbreBlocks timbres(kMelBandCount, end - first);
    for (FrameIndex block = first; block < end; ++block) {
        TimbreBands power = TimbreBands::Zero();
        for (FrameIndex frame = 1; frame < kFramesInATimbreBlock; frame += 2) {
            power += TimbreBands::Map(spectrum.analyse(frames.at(block * kFramesInATimbreBlock + frame)).data());
        }
        TimbreBands decibels;
        powersToDb({power.data(), kMelBandCount}, power.maxCoeff() * kMinus70Db + kLeastFloor, decibels.data());
        timbres.col(block - first) = decibels - decibels.mean();
    }
    return timbres;
}

/// Foote's (2000) checkerboard kernel, on a matrix of squared distances, comes to the distance between the mean
/// timbres of the two sides. Here each band's share counts for less the more it varies within them, so that the
/// crackle of a fire or the coming and going of waves is not a change.
float noveltyBetween(const TimbreBlocks& before, const TimbreBlocks& after) {
    constexpr float kLeastVariance = 4; // 2 dB, squared
    const TimbreBands meanBefore = before.rowwise().mean();
    const TimbreBands meanAfter = after.rowwise().mean();
    const TimbreBands varianceBefore = (before.colwise() - meanBefore).square().rowwise().mean();
    const TimbreBands varianceAfter = (after.colwise() - meanAfter).square().rowwise().mean();
    const TimbreBands variance = (varianceBefore + varianceAfter) / 2 + kLeastVariance;
    return std::sqrt(((meanAfter - meanBefore).square() / variance).mean());
}

/// At the start of each block. Only a run's timbres are held at once.
Samples noveltyCurve(const AnalysisSignal& signal, const Progress& progress) {
    const FrameIndex count = frameCountOf(signal) / kFramesInATimbreBlock;
    Samples novelty(count);
    forRunsOfFrames(count, progress, [&](FrameIndex first, FrameIndex end) {
        const FrameIndex origin = std::max<FrameIndex>(0, first - kNoveltyReach);
        const TimbreBlocks timbres = timbresOf(signal, origin, std::min(count, end + kNoveltyReach));
        for (FrameIndex block = first; block < end; ++block) {
            const FrameIndex before = std::min(kNoveltyReach, block);
            const FrameIndex after = std::min(kNoveltyReach, count - block);
            if (std::min(before, after) >= kLeastNoveltyReach) {
                novelty[block] = noveltyBetween(timbres.middleCols(block - origin - before, before),
                                                timbres.middleCols(block - origin, after));
            }
        }
    });
    return novelty;
}

} // namespace

std::vector<SampleRange> cutAtNovelty(const AnalysisSignal& signal, double sensitivity, std::size_t shortest,
                                      const Progress& progress) {
    constexpr float kLeastNovelty = 1; // the sides differ by as much as each varies
    const float threshold = kLeastNovelty * std::sqrt(strictnessAt(sensitivity));
    const Samples novelty = noveltyCurve(signal, progress);
    const auto reach =
        std::max(kLeastNoveltyReach, static_cast<FrameIndex>(shortest) / (kFramesInATimbreBlock * kCutHop));
    std::vector<std::size_t> starts{0};
    for (FrameIndex block = 0; block < std::ssize(novelty); ++block) {
        const std::size_t start = block * kFramesInATimbreBlock * kCutHop;
        // Where the curve begins or ends, its highest point may be only a slope: that of a fade.
        const bool isInside = lowestOf(novelty, block - 1, block + 1) > 0;
        if (novelty[block] > threshold && isInside && start >= starts.back() + shortest &&
            novelty[block] >= highestOf(novelty, block - reach, block + reach)) {
            starts.push_back(start);
        }
    }
    return unitsFrom(starts, signal, onsetCurves(signal, progress), shortest);
}

} // namespace smalti
