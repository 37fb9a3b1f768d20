#include "core/audio/analysis/Measures.h"
#include "core/audio/analysis/UnitAnalysis.h"
#include "core/audio/dsp/Pitch.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

constexpr float kLeastClarity = 0.7F;

/// The median, if most of the probes are pitched; or else 0.
float medianPitch(std::span<const PitchEstimate> estimates) {
    std::vector<float> pitches;
    for (const PitchEstimate& estimate : estimates) {
        if (estimate.clarity >= kLeastClarity) {
            pitches.push_back(estimate.hertz);
        }
    }
    std::ranges::sort(pitches);
    return pitches.size() > estimates.size() / 2 ? pitches[pitches.size() / 2] : 0;
}

/// Plomp and Levelt's dissonance of two sines, as Sethares (1993) fits it, with a peak of 1.
double dissonanceBetween(double lowerHertz, double higherHertz) {
    constexpr double kPeak = 0.1808;
    const double apart = 0.24 * (higherHertz - lowerHertz) / (0.0207 * lowerHertz + 18.96);
    return apart < 2 ? (std::exp(-3.5 * apart) - std::exp(-5.75 * apart)) / kPeak : 0;
}

/// Where the partials were measured. A sound with no pitch there, such as a bell, goes by its lowest strong partial.
double fundamentalOf(UnitAnalysis& unit) {
    const PitchEstimate middle = unit.pitches()[unit.pitches().size() / 2];
    const std::span<const Partial> partials = unit.partials();
    const double strong = 0.1 * std::ranges::max(partials, {}, &Partial::amplitude).amplitude;
    const double lowest = std::ranges::find_if(partials, [&](Partial each) { return each.amplitude > strong; })->hertz;
    // Almost any partials fit a fundamental that lies far enough below them.
    constexpr double kHighestFirstHarmonic = 3.5;
    constexpr double kHarmonicWithin = 0.03;
    const double harmonic = middle.clarity >= kLeastClarity ? lowest / middle.hertz : HUGE_VAL;
    const bool fits =
        harmonic < kHighestFirstHarmonic && std::abs(harmonic - std::round(harmonic)) < kHarmonicWithin * harmonic;
    return fits ? middle.hertz : lowest;
}

} // namespace

void measurePitch(UnitAnalysis& unit, std::span<float> values) {
    values[0] = medianPitch(unit.pitches());
}

void measureMidi(UnitAnalysis& unit, std::span<float> values) {
    const float hertz = medianPitch(unit.pitches());
    values[0] = hertz > 0 ? static_cast<float>(keyOfHertz(hertz)) : 0;
}

void measurePeriodicity(UnitAnalysis& unit, std::span<float> values) {
    values[0] = 0;
    for (const PitchEstimate& estimate : unit.pitches()) {
        values[0] += estimate.clarity;
    }
    values[0] /= static_cast<float>(std::max<std::size_t>(1, unit.pitches().size()));
}

/// The dissonance of every pair of partials, over their power.
void measureRoughness(UnitAnalysis& unit, std::span<float> values) {
    const std::span<const Partial> partials = unit.partials();
    double beating = 0;
    double power = 0;
    for (std::size_t i = 0; i < partials.size(); ++i) {
        power += partials[i].amplitude * partials[i].amplitude;
        for (const Partial& higher : partials.subspan(i + 1)) {
            beating +=
                2 * partials[i].amplitude * higher.amplitude * dissonanceBetween(partials[i].hertz, higher.hertz);
        }
    }
    values[0] = power > 0 ? static_cast<float>(beating / power) : 0;
}

/// As in Peeters et al. (2011), but weighted by amplitude: 1 is halfway between two harmonics.
void measureInharmonicity(UnitAnalysis& unit, std::span<float> values) {
    values[0] = 0;
    if (unit.partials().empty()) {
        return;
    }
    const double fundamental = fundamentalOf(unit);
    double departure = 0;
    double weight = 0;
    for (const Partial& partial : unit.partials()) {
        const double harmonic = partial.hertz / fundamental;
        departure += partial.amplitude * 2 * std::abs(harmonic - std::round(harmonic));
        weight += partial.amplitude;
    }
    values[0] = static_cast<float>(departure / weight);
}

} // namespace smalti
