#include "core/audio/analysis/Traits.h"

#include "core/audio/analysis/KeyFinder.h"
#include "core/audio/analysis/Tempo.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <array>

namespace smalti {
namespace {

constexpr std::int64_t kTraitsSeconds = 30;
constexpr std::size_t kTraitsDecimation = 4;
constexpr int kTraitsRate = kAnalysisRate / kTraitsDecimation;
constexpr double kFadedDb = -15; ///< against the loudest moment

/// The middle half minute, past a song's introduction, at kTraitsRate. A plain mean is filter enough: the cymbals that
/// it lets fold down keep their rhythm, and are too faint to hide a note.
Samples excerptForTraits(const AnalysisSignal& signal) {
    const std::int64_t length = std::min(std::ssize(signal.samples()), kTraitsSeconds * kAnalysisRate);
    const std::int64_t start = (std::ssize(signal.samples()) - length) / 2;
    Samples excerpt(length / kTraitsDecimation);
    constexpr std::size_t kBlock = 1'024;
    std::array<float, kBlock * kTraitsDecimation> heard{};
    for (std::size_t done = 0; done < excerpt.size(); done += kBlock) {
        signal.readHeard(start + static_cast<std::int64_t>(done * kTraitsDecimation), heard);
        const std::size_t count = std::min(kBlock, excerpt.size() - done);
        for (std::size_t i = 0; i < count; ++i) {
            const float* group = &heard[i * kTraitsDecimation];
            excerpt[done + i] = (group[0] + group[1] + group[2] + group[3]) / kTraitsDecimation;
        }
    }
    return excerpt;
}

/// In decibels under the loudest, one for each twentieth of a second.
std::vector<double> relativeLevelsOf(std::span<const float> excerpt) {
    constexpr std::size_t kBlock = kTraitsRate / 20;
    std::vector<double> levels;
    for (std::size_t start = 0; start < excerpt.size(); start += kBlock) {
        levels.push_back(powerToDb(meanSquare(clampedSpan(excerpt, start, kBlock))));
    }
    const double loudest = std::ranges::max(levels);
    for (double& level : levels) {
        level -= loudest;
    }
    return levels;
}

/// Whether the last half stays far under the first, as the echoes of a hit do.
bool diesAwayEarly(std::span<const double> levels) {
    return std::ranges::max(levels.subspan(levels.size() / 2)) < kFadedDb;
}

/// Whether the sound never comes back once it has faded, except as an echo.
bool swellsOnce(std::span<const double> levels) {
    constexpr double kLoud = -12;
    constexpr double kLoudestEcho = -6;
    constexpr double kQuiet = -24;
    const double loud = diesAwayEarly(levels) ? kLoudestEcho : kLoud;
    const auto isLoud = [&](double level) { return level > loud; };
    const auto begun = std::ranges::find_if(levels, isLoud);
    const auto faded = std::find_if(begun, levels.end(), [](double level) { return level < kQuiet; });
    return std::none_of(faded, levels.end(), isLoud);
}

/// Whether there are enough attacks, and strong enough, to carry a pulse.
bool hasAttacksForAPulse(const RhythmFlux& flux, bool isOneNote) {
    // Against the spectrum's level, noise has a deviation of 0.04, and a held note one of up to 0.1.
    const double leastDeviation = isOneNote ? 0.15 : 0.07;
    constexpr std::size_t kFramesOfTheStart = 8; // where even a steady sound rises
    constexpr int kFewestLaterAttacks = 3;
    const Samples strength = onsetStrength(flux.whole, flux.framesPerSecond);
    const std::span<const float> later = std::span(strength).subspan(kFramesOfTheStart);
    const double deviation = std::sqrt(meanSquare(later));
    int attacks = 0;
    for (std::size_t t = 1; t < later.size(); ++t) {
        attacks += later[t - 1] <= deviation / 2 && later[t] > deviation / 2 ? 1 : 0;
    }
    return deviation > leastDeviation * flux.meanLevel && attacks >= kFewestLaterAttacks;
}

struct HeardPulse {
    double tempo = 0;
    bool loops = false;
};

std::optional<HeardPulse> pulseOf(const RhythmFlux& flux, double seconds) {
    // A length that fits the pulse is evidence too.
    constexpr double kLeastClarityOfALoop = 0.2;
    constexpr double kLeastClarity = 0.25;
    constexpr double kLongestLoopSeconds = 64;
    const TempoFinder finder(flux);
    const std::optional<double> looped = seconds <= kLongestLoopSeconds ? finder.loopTempo(seconds) : std::nullopt;
    if (looped && finder.pulseClarity(*looped) >= kLeastClarityOfALoop) {
        return HeardPulse{*looped, true};
    }
    if (const double tempo = finder.tempo(); finder.pulseClarity(tempo) >= kLeastClarity) {
        return HeardPulse{tempo, false};
    }
    return std::nullopt;
}

} // namespace

Traits hearTraits(const AnalysisSignal& signal, const Progress& progress) {
    constexpr double kShortestNoteSeconds = 0.1;
    constexpr double kShortestLoopSeconds = 0.8;
    constexpr double kShortestRecordingSeconds = 2;
    constexpr double kLongestHeldNoteSeconds = 10;
    constexpr double kShareOfADrone = 0.75;
    const Samples excerpt = excerptForTraits(signal);
    const double heardSeconds = static_cast<double>(excerpt.size()) / kTraitsRate;
    Traits traits;
    if (heardSeconds < kShortestNoteSeconds) {
        return traits;
    }
    const Partials partials = findPartials(excerpt, kTraitsRate, progress);
    traits.key = findKey(partials);
    if (heardSeconds < kShortestLoopSeconds) {
        return traits;
    }

    const bool isOneNote = traits.key && traits.key->mode == Key::Mode::Unknown;
    const bool isWhole = signal.seconds() <= kTraitsSeconds;
    const std::vector<double> levels = relativeLevelsOf(excerpt);
    const bool isOneEvent = isWhole && swellsOnce(levels);
    const bool isHit = isOneEvent && diesAwayEarly(levels);
    // The waveform of a low drone beats against the frames of the flux, which would pass for a pulse.
    const bool isDrone = isOneNote && partials.share > kShareOfADrone;
    if (!isHit && !isDrone) {
        constexpr std::size_t kOverlap = 2;
        const RhythmFlux flux = rhythmFlux(excerpt, kTraitsRate, kOverlap, progress);
        if (const auto pulse = hasAttacksForAPulse(flux, isOneNote) ? pulseOf(flux, signal.seconds()) : std::nullopt) {
            traits.tempo = std::round(pulse->tempo * 100) / 100;
            traits.form = pulse->loops ? Form::Loop : Form::Recording;
            return traits;
        }
    }
    // A sampled note may be cut off while it still sounds. Anything else has to end of itself.
    const bool isHeldNote = isOneNote && signal.seconds() <= kLongestHeldNoteSeconds;
    const bool isOneShot = isOneEvent && (levels.back() < kFadedDb || isHeldNote);
    traits.form = isOneShot || signal.seconds() < kShortestRecordingSeconds ? Form::OneShot : Form::Recording;
    return traits;
}

} // namespace smalti
