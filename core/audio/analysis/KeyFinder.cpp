#include "core/audio/analysis/KeyFinder.h"

#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <complex>
#include <numbers>
#include <numeric>

namespace smalti {
namespace {

using Chroma = Eigen::Array<double, 12, 1>;
using KeyProfile = std::array<double, 12>;

/// How long each pitch class sounds in a key, from the tonic up (Albrecht and Shanahan 2013).
constexpr KeyProfile kMajorProfile{0.238, 0.006, 0.111, 0.006, 0.137, 0.094, 0.016, 0.214, 0.009, 0.080, 0.008, 0.081};
constexpr KeyProfile kMinorProfile{0.220, 0.006, 0.104, 0.123, 0.019, 0.103, 0.012, 0.214, 0.062, 0.022, 0.061, 0.052};

double keyOfPartialStep(std::size_t step) {
    return static_cast<double>(step) / Partials::kStepsPerSemitone;
}

int pitchClassNearest(double key) {
    return static_cast<int>(std::lround(key + 12) % 12);
}

/// The sum of the partials from one key to another.
double partialsBetween(const Partials& partials, double low, double high) {
    const auto at = [&](double key) {
        const std::ptrdiff_t step = std::lround(key * Partials::kStepsPerSemitone);
        return partials.magnitudes.begin() + std::clamp<std::ptrdiff_t>(step, 0, std::ssize(partials.magnitudes));
    };
    return std::reduce(at(low), at(high));
}

struct Tuning {
    double offset = 0;    ///< from 440 Hz, in semitones
    double agreement = 0; ///< 1 if every partial is on that grid of semitones, and near 0 for a cymbal's
};

/// The circular mean of where the partials lie between semitones (Dressler and Streich 2007).
Tuning tuningOfPartials(const Partials& partials, double total) {
    constexpr double kTurn = 2 * std::numbers::pi;
    std::array<double, Partials::kStepsPerSemitone> folded{};
    for (std::size_t step = 0; step < partials.magnitudes.size(); ++step) {
        folded[step % folded.size()] += partials.magnitudes[step];
    }
    std::complex<double> mean;
    for (std::size_t step = 0; step < folded.size(); ++step) {
        mean += std::polar(folded[step] / total, kTurn * keyOfPartialStep(step));
    }
    return {.offset = std::arg(mean) / kTurn, .agreement = std::abs(mean)};
}

/// Whether the partials are the harmonics of `key` and little else.
bool isHarmonicSeriesOf(const Partials& partials, double key) {
    constexpr std::size_t kHarmonics = 16; // above which they lie too close to tell
    constexpr double kReach = 0.45;        // semitones
    constexpr double kLeastShare = 0.9;
    constexpr double kFaintest = 0.05; // of the strongest harmonic
    std::array<double, kHarmonics> harmonics{};
    double centre = key;
    for (std::size_t i = 0; i < kHarmonics; ++i) {
        centre = key + 12 * std::log2(i + 1);
        harmonics[i] = partialsBetween(partials, centre - kReach, centre + kReach);
    }
    // A major triad is harmonics 4, 5 and 6 of a note that is not there, so the series has to begin low.
    const double faintest = kFaintest * std::ranges::max(harmonics);
    const bool beginsLow = harmonics[0] > faintest || (harmonics[1] > faintest && harmonics[2] > faintest);
    const double held = std::reduce(harmonics.begin(), harmonics.end());
    return beginsLow && held >= kLeastShare * partialsBetween(partials, 0, centre + kReach);
}

/// The key of the one note that accounts for the partials. The strongest of them is one of its first harmonics.
std::optional<double> singleNoteOf(const Partials& partials) {
    constexpr int kHighestStrongest = 6;
    const auto step = std::ranges::max_element(partials.magnitudes) - partials.magnitudes.begin();
    for (int harmonic = 1; harmonic <= kHighestStrongest; ++harmonic) {
        const double key = keyOfPartialStep(step) - 12 * std::log2(harmonic);
        if (key > 0 && isHarmonicSeriesOf(partials, key)) {
            return key;
        }
    }
    return std::nullopt;
}

/// Pearson's correlation with a profile that is moved up to `tonic`.
double correlationWithKey(const Chroma& chroma, const KeyProfile& profile, int tonic) {
    Chroma moved;
    std::ranges::rotate_copy(profile, profile.end() - tonic, moved.data());
    return (moved - moved.mean()).matrix().normalized().dot((chroma - chroma.mean()).matrix().normalized());
}

/// The algorithm of Krumhansl and Schmuckler (Krumhansl 1990): the key whose profile correlates best.
Key keyOfChroma(const Chroma& chroma) {
    Key best;
    double bestCorrelation = -1;
    for (int tonic = 0; tonic < 12; ++tonic) {
        for (const Key::Mode mode : {Key::Mode::Major, Key::Mode::Minor}) {
            const KeyProfile& profile = mode == Key::Mode::Major ? kMajorProfile : kMinorProfile;
            if (const double correlation = correlationWithKey(chroma, profile, tonic); correlation > bestCorrelation) {
                bestCorrelation = correlation;
                best = {tonic, mode};
            }
        }
    }
    constexpr double kFaintestThird = 0.1; // of the tonic
    const double third = std::max(chroma[(best.tonic + 3) % 12], chroma[(best.tonic + 4) % 12]);
    return third >= kFaintestThird * chroma[best.tonic] ? best : Key{best.tonic, Key::Mode::Unknown};
}

} // namespace

std::optional<Key> findKey(const Partials& partials) {
    // Bass drums and toms ring too, but below C3. What lies there is a note only if it is most of the sound.
    constexpr double kAboveDrums = 48;
    constexpr double kLeastShareAboveDrums = 0.05;
    constexpr double kLeastShareOfABass = 0.5;
    constexpr double kLeastAgreement = 0.6;
    const double total = std::reduce(partials.magnitudes.begin(), partials.magnitudes.end());
    if (total <= 0) {
        return std::nullopt;
    }
    const double shareAboveDrums = partials.share * (1 - partialsBetween(partials, 0, kAboveDrums) / total);
    if (shareAboveDrums < kLeastShareAboveDrums && partials.share < kLeastShareOfABass) {
        return std::nullopt;
    }
    if (const std::optional<double> note = singleNoteOf(partials)) {
        return Key{pitchClassNearest(*note), Key::Mode::Unknown};
    }
    const Tuning tuning = tuningOfPartials(partials, total);
    if (tuning.agreement < kLeastAgreement) {
        return std::nullopt;
    }
    Chroma chroma = Chroma::Zero();
    for (std::size_t step = 0; step < partials.magnitudes.size(); ++step) {
        chroma[pitchClassNearest(keyOfPartialStep(step) - tuning.offset)] += partials.magnitudes[step];
    }
    return keyOfChroma(chroma);
}

} // namespace smalti
