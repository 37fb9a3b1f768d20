#include "core/audio/analysis/Beats.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Stft.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <utility>

namespace smalti {
namespace {

constexpr double kSlowestTempo = 50;
constexpr double kFastestTempo = 220;

/// How much the spectrum rises in each frame. Frame t is centred on sample t * hop.
struct FluxCurves {
    Samples whole;
    Samples bass;
    double meanLevel = 0;
};

/// Half-wave rectified spectral flux.
FluxCurves spectralFlux(std::span<const float> samples, std::size_t size, int rate, const Progress& progress) {
    constexpr std::size_t kBassHertz = 150;
    const std::size_t lastBassBin = 1 + kBassHertz * size / static_cast<std::size_t>(rate);
    Stft stft(size);
    const std::span bins = stft.bins();
    Samples before(bins.size());
    FluxCurves flux;
    // The last frames are left out, since the sound's end would count as an attack.
    for (std::size_t centre = 0; centre + size / 2 <= samples.size(); centre += size / 4) {
        progress.throwIfCancelled();
        stft.analyse(samples, static_cast<std::int64_t>(centre) - stft.size() / 2);
        float rise = 0;
        for (std::size_t bin = 0; bin < before.size(); ++bin) {
            // The root of the magnitude, so that hi-hats count beside a bass drum.
            const float level = std::sqrt(magnitudeOf(bins[bin]));
            rise += std::max(0.0F, level - before[bin]);
            before[bin] = level;
            flux.meanLevel += level;
            if (bin == lastBassBin) {
                flux.bass.push_back(rise);
            }
        }
        flux.whole.push_back(rise);
    }
    flux.meanLevel /= static_cast<double>(flux.whole.size());
    return flux;
}

/// The onset strength envelope: the flux above its local mean, lightly smoothed, with a deviation of 1.
Samples onsetStrength(const Samples& flux, std::ptrdiff_t halfSecond) {
    constexpr std::ptrdiff_t kReach = 3;
    constexpr std::array<float, 2 * kReach + 1> kBell{1, 3, 5, 6, 5, 3, 1};
    std::vector<double> prefixSums(flux.size() + 1);
    std::inclusive_scan(flux.begin(), flux.end(), prefixSums.begin() + 1, std::plus<>(), 0.0);
    const std::ptrdiff_t count = std::ssize(flux);
    Samples strength(flux.size());
    for (std::ptrdiff_t t = 0; t < count; ++t) {
        const std::ptrdiff_t from = std::max<std::ptrdiff_t>(0, t - halfSecond);
        const std::ptrdiff_t to = std::min(count, t + halfSecond);
        const double localMean = (prefixSums[to] - prefixSums[from]) / static_cast<double>(to - from);
        const auto above = static_cast<float>(flux[t] - localMean);
        for (std::ptrdiff_t i = std::max(-kReach, -t); i <= kReach && t + i < count; ++i) {
            strength[t + i] += above * kBell[i + kReach];
        }
    }
    const auto scale = static_cast<float>(1 / std::sqrt(meanSquare(strength) + 1e-30));
    for (float& value : strength) {
        value *= scale;
    }
    return strength;
}

/// In frames: the lag with the most autocorrelation, under Ellis's weighting for the tempi at which listeners tap. A
/// period is judged together with its halves and doubles, which a dotted rhythm does not share.
double beatPeriod(const Samples& strength, double framesPerSecond) {
    constexpr double kPreferredTempo = 120;
    constexpr double kPreferenceOctaves = 1.4; // the deviation of a Gaussian around that
    constexpr double kStepsPerBpm = 10;
    RealFft fft(std::bit_ceil(2 * strength.size()));
    std::copy(strength.begin(), strength.end(), fft.samples().begin());
    autocorrelate(fft);
    const std::span<const float> autocorrelation = fft.samples();
    const auto autocorrelationAt = [&](double lag) {
        const auto whole = static_cast<std::size_t>(lag);
        if (whole + 1 >= strength.size()) {
            return 0.0;
        }
        return std::lerp(autocorrelation[whole], autocorrelation[whole + 1], lag - std::floor(lag));
    };
    std::pair<double, double> best{-HUGE_VAL, 0}; // a score and its period
    for (int step = 0; step <= kStepsPerBpm * (kFastestTempo - kSlowestTempo); ++step) {
        const double tempo = kSlowestTempo + step / kStepsPerBpm;
        const double period = 60 * framesPerSecond / tempo;
        double support = 0;
        for (const double multiple : {0.25, 0.5, 1.0, 2.0, 4.0, 8.0}) {
            support += autocorrelationAt(period * multiple);
        }
        const double deviations = std::log2(tempo / kPreferredTempo) / kPreferenceOctaves;
        const double preference = std::exp(-deviations * deviations / 2);
        best = std::max(best, {support * preference, period});
    }
    return best.second;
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
    constexpr double kWindowSeconds = 0.023;
    const std::size_t size = windowSizeFor(kWindowSeconds, rate);
    const std::size_t hop = size / 4;
    const double framesPerSecond = rate / static_cast<double>(hop);
    const FluxCurves flux = spectralFlux(samples, size, rate, progress);
    // A steady sound rises only as it starts.
    constexpr std::size_t kFramesOfTheStart = 8;
    constexpr double kLeastAttack = 0.1;
    if (peakOf(std::span(flux.whole).subspan(kFramesOfTheStart)) <= kLeastAttack * flux.meanLevel) {
        return {};
    }
    const Samples strength = onsetStrength(flux.whole, std::lround(framesPerSecond / 2));
    const double period = beatPeriod(strength, framesPerSecond);
    const std::vector<std::size_t> beatFrames = bestBeatSequence(strength, period);
    Beats beats{.tempo = 60 * framesPerSecond / period, .downbeat = downbeatOf(beatFrames, flux.bass)};
    for (const std::size_t frame : beatFrames) {
        beats.positions.push_back(frame * hop - std::min(frame * hop, hop / 2));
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
