#include "core/tools/mosaic/Suggestion.h"

#include "core/audio/analysis/Describer.h"
#include "core/audio/analysis/MelSpectrum.h"
#include "core/audio/dsp/Level.h"

#include <Eigen/Core>

#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kLookFrames = 4096;
constexpr double kLookSeconds = static_cast<double>(kLookFrames) / kAnalysisRate;

std::size_t lookBinOf(double hertz) {
    return static_cast<std::size_t>(hertz * kLookSeconds);
}

/// A chord repeats too, but at a fundamental that nobody plays. So a single note must have power in its lowest
/// partials.
bool isSingleNote(const DescriptorValues& heard, std::span<const float> power) {
    constexpr double kLeastPeriodicity = 0.88;
    constexpr double kLowestNote = 60;
    constexpr double kLeastShare = 0.02;
    const double pitch = heard[Descriptor::Pitch];
    if (pitch < kLowestNote || heard[Descriptor::Periodicity] < kLeastPeriodicity) {
        return false;
    }
    const std::span<const float> lowest = clampedSpan(power, lookBinOf(pitch / 2), lookBinOf(pitch));
    return std::reduce(lowest.begin(), lowest.end()) > kLeastShare * std::reduce(power.begin(), power.end());
}

/// How the magnitudes stand out from those around them, in the range of chords. It has a length of 1, or 0.
Eigen::VectorXf fineStructureOf(std::span<const float> power) {
    constexpr Eigen::Index kReach = 12;
    const Eigen::VectorXf magnitudes =
        Eigen::VectorXf::Map(power.data(), std::ssize(power)).cwiseSqrt().array() + 1e-12F;
    const auto lowest = static_cast<Eigen::Index>(lookBinOf(200));
    Eigen::VectorXf structure(static_cast<Eigen::Index>(lookBinOf(3000)) - lowest);
    for (Eigen::Index i = 0; i < structure.size(); ++i) {
        structure[i] = magnitudes[lowest + i] / magnitudes.segment(lowest + i - kReach, 2 * kReach + 1).mean() - 1;
    }
    return structure.normalized();
}

} // namespace

const char* suggestedPreset(const AnalysisSignal& target) {
    constexpr double kMostLooks = 80;
    constexpr double kLeastSingle = 0.6;
    constexpr double kLeastLasting = 0.3; // most drum loops lie under this, and held chords near 0.8
    const double step = std::max(kLookSeconds, target.seconds() / kMostLooks);
    MelSpectrum spectrum(kLookFrames);
    double all = 0;
    double single = 0;
    double lasting = 0;
    for (int look = 0; look * step + 2 * kLookSeconds <= target.seconds(); ++look) {
        const Segment stretch{look * step, kLookSeconds};
        const double weight = std::pow(meanSquare(target.samples(stretch)), 0.3); // about as its loudness
        all += weight;
        spectrum.analyse(clampedSpan(target.samples(stretch), 0, kLookFrames));
        single += isSingleNote(describeSegment(target, stretch, kBasicFamilies), spectrum.power()) ? weight : 0;
        // Partials are still there a moment later, even under drums. The peaks of noise are not.
        const Eigen::VectorXf structure = fineStructureOf(spectrum.power());
        spectrum.analyse(clampedSpan(target.samples({stretch.end(), kLookSeconds}), 0, kLookFrames));
        lasting += weight * structure.dot(fineStructureOf(spectrum.power()));
    }
    if (single > kLeastSingle * all) {
        return "melody";
    }
    return lasting > kLeastLasting * all ? "harmony" : "default";
}

} // namespace smalti
