#include "core/audio/analysis/Beats.h"

#include "core/audio/analysis/Tempo.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace smalti {
namespace {

Samples withUnitDeviation(Samples strength) {
    const auto scale = static_cast<float>(1 / std::sqrt(meanSquare(strength) + 1e-30));
    for (float& value : strength) {
        value *= scale;
    }
    return strength;
}

/// Ellis's dynamic programme: the frames that give the most strength for the least departure from the period. Beats lie
/// from half a period to two periods apart, and a gap costs the square of its log ratio to the period.
std::vector<std::size_t> bestBeatSequence(const Samples& strength, double period) {
    constexpr double kTightness = 400; // his α
    const auto shortestGap = static_cast<std::size_t>(period / 2);
    std::vector<double> penalties(static_cast<std::size_t>(2 * period));
    for (std::size_t gap = shortestGap; gap < penalties.size(); ++gap) {
        penalties[gap] = kTightness * std::pow(std::log(static_cast<double>(gap) / period), 2);
    }
    std::vector<double> scores(strength.size());
    std::vector<std::size_t> gaps(strength.size()); // back to the beat before; 0 for the first
    for (std::size_t t = 0; t < strength.size(); ++t) {
        double best = static_cast<double>(t) < period ? 0 : -HUGE_VAL; // a chain may start only in the first period
        for (std::size_t gap = shortestGap; gap < penalties.size() && gap <= t; ++gap) {
            if (const double score = scores[t - gap] - penalties[gap]; score > best) {
                best = score;
                gaps[t] = gap;
            }
        }
        scores[t] = best + strength[t];
    }
    // The backtrace, from the best score within the last period.
    const auto lastPeriod = scores.end() - std::min(std::ssize(scores), static_cast<std::ptrdiff_t>(period));
    std::vector beatFrames{static_cast<std::size_t>(std::max_element(lastPeriod, scores.end()) - scores.begin())};
    while (gaps[beatFrames.back()] != 0) {
        beatFrames.push_back(beatFrames.back() - gaps[beatFrames.back()]);
    }
    std::reverse(beatFrames.begin(), beatFrames.end());
    return beatFrames;
}

/// Of the first four beats, the one whose place in the measure has the strongest attacks in the bass.
std::size_t downbeatOf(const std::vector<std::size_t>& beatFrames, const Samples& bass) {
    constexpr std::size_t kFramesBefore = 2;
    constexpr std::size_t kFramesOfAnAttack = 7;
    std::array<double, kBeatsPerMeasure> means{};
    for (std::size_t place = 0; place < kBeatsPerMeasure; ++place) {
        double count = 0;
        for (std::size_t beat = place; beat < beatFrames.size(); beat += kBeatsPerMeasure) {
            const std::size_t first = beatFrames[beat] - std::min(beatFrames[beat], kFramesBefore);
            const std::span attack = clampedSpan(bass, first, kFramesOfAnAttack);
            const float rise = std::reduce(attack.begin(), attack.end());
            ++count;
            means[place] += (rise - means[place]) / count;
        }
    }
    constexpr double kHeadStart = 1.2; // music tends to begin on the downbeat
    means[0] *= kHeadStart;
    return std::max_element(means.begin(), means.end()) - means.begin();
}

} // namespace

Beats trackBeats(std::span<const float> samples, int rate, const Progress& progress) {
    if (std::ssize(samples) < rate) {
        return {};
    }
    constexpr std::size_t kOverlap = 4;
    const RhythmFlux flux = rhythmFlux(samples, rate, kOverlap, progress);
    // A steady sound rises only as it starts.
    constexpr std::size_t kFramesOfTheStart = 8;
    constexpr double kLeastAttack = 0.1;
    if (peakOf(std::span(flux.whole).subspan(kFramesOfTheStart)) <= kLeastAttack * flux.meanLevel) {
        return {};
    }
    const double tempo = TempoFinder(flux).tempo();
    const Samples strength = withUnitDeviation(onsetStrength(flux.whole, flux.framesPerSecond));
    const std::vector<std::size_t> beatFrames = bestBeatSequence(strength, 60 * flux.framesPerSecond / tempo);
    Beats beats{.tempo = tempo, .positions = {}, .downbeat = downbeatOf(beatFrames, flux.bass)};
    for (const std::size_t frame : beatFrames) {
        beats.positions.push_back(frame * flux.hop - std::min(frame * flux.hop, flux.hop / 2));
    }
    return beats;
}

std::vector<std::size_t> beatCuts(const Beats& beats, std::size_t count, std::size_t length) {
    std::vector<std::size_t> cuts{0};
    const std::vector<std::size_t>& at = beats.positions;
    if (at.size() > 1) {
        const std::size_t meanPeriod = (at.back() - at.front()) / (at.size() - 1);
        const std::size_t half = meanPeriod * count / 2;
        for (std::size_t beat = beats.downbeat % count; beat < at.size(); beat += count) {
            if (at[beat] >= half && at[beat] + half <= length) {
                cuts.push_back(at[beat]);
            }
        }
    }
    cuts.push_back(length);
    return cuts;
}

} // namespace smalti
