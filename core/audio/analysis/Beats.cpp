#include "core/audio/analysis/Beats.h"

#include "core/audio/dsp/Fft.h"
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

FluxCurves spectralFlux(std::span<const float> samples, std::size_t size, int rate, const Progress& progress) {
    const Samples window = hannWindow(size);
    const std::size_t bassBins = 1 + 150 * size / static_cast<std::size_t>(rate);
    RealFft fft(size);
    Samples before(size / 2 + 1);
    FluxCurves flux;
    // The last frames are left out, since the sound's end would count as an attack.
    for (std::size_t centre = 0; centre + size / 2 <= samples.size(); centre += size / 4) {
        progress.throwIfCancelled();
        windowFrame(samples, static_cast<std::int64_t>(centre) - std::ssize(window) / 2, window, fft.samples());
        fft.forward();
        float rise = 0;
        for (std::size_t bin = 0; bin < before.size(); ++bin) {
            // The root of the magnitude, so that hi-hats count beside a bass drum.
            const float level = std::sqrt(std::sqrt(powerOf(fft.bins()[bin])));
            rise += std::max(0.0F, level - std::exchange(before[bin], level));
            flux.meanLevel += level;
            if (bin == bassBins) {
                flux.bass.push_back(rise);
            }
        }
        flux.whole.push_back(rise);
    }
    flux.meanLevel /= static_cast<double>(flux.whole.size());
    return flux;
}

/// The flux above its local mean, lightly smoothed, with a deviation of 1.
Samples onsetStrength(const Samples& flux, std::ptrdiff_t halfSecond) {
    std::vector<double> sums(flux.size() + 1);
    std::inclusive_scan(flux.begin(), flux.end(), sums.begin() + 1, std::plus<>(), 0.0);
    constexpr std::array<float, 7> kBell{1, 3, 5, 6, 5, 3, 1};
    const std::ptrdiff_t count = std::ssize(flux);
    Samples strength(flux.size());
    for (std::ptrdiff_t t = 0; t < count; ++t) {
        const std::ptrdiff_t from = std::max<std::ptrdiff_t>(0, t - halfSecond);
        const std::ptrdiff_t to = std::min(count, t + halfSecond);
        const auto above = static_cast<float>(flux[t] - (sums[to] - sums[from]) / static_cast<double>(to - from));
        for (std::ptrdiff_t i = std::max<std::ptrdiff_t>(-3, -t); i <= 3 && t + i < count; ++i) {
            strength[t + i] += above * kBell[i + 3];
        }
    }
    const auto scale = static_cast<float>(1 / std::sqrt(meanSquare(strength) + 1e-30));
    for (float& value : strength) {
        value *= scale;
    }
    return strength;
}

/// In frames. A period is judged together with its halves and doubles, which a dotted rhythm does not share.
double beatPeriod(const Samples& strength, double framesPerSecond) {
    RealFft fft(std::bit_ceil(2 * strength.size()));
    std::copy(strength.begin(), strength.end(), fft.samples().begin());
    fft.forward();
    for (std::complex<float>& bin : fft.bins()) {
        bin = powerOf(bin);
    }
    fft.inverse();
    const auto likenessAt = [&, likeness = fft.samples()](double lag) {
        const auto whole = static_cast<std::size_t>(lag);
        return whole + 1 < strength.size() ? std::lerp(likeness[whole], likeness[whole + 1], lag - std::floor(lag)) : 0;
    };
    std::pair<double, double> best{-HUGE_VAL, 0};
    for (int step = 0; step <= 10 * (kFastestTempo - kSlowestTempo); ++step) {
        const double tempo = kSlowestTempo + step / 10.0;
        const double period = 60 * framesPerSecond / tempo;
        double likeness = 0;
        for (const double multiple : {0.25, 0.5, 1.0, 2.0, 4.0, 8.0}) {
            likeness += likenessAt(period * multiple);
        }
        const double octaves = std::log2(tempo / 120) / 1.4; // Ellis's measure of what listeners tap
        best = std::max(best, {likeness * std::exp(-octaves * octaves / 2), period});
    }
    return best.second;
}

/// The frames that give the most strength for the least departure from the period.
std::vector<std::size_t> bestBeatSequence(const Samples& strength, double period) {
    constexpr double kTightness = 400;
    const auto nearest = static_cast<std::size_t>(period / 2);
    std::vector<double> penalties(static_cast<std::size_t>(2 * period));
    for (std::size_t gap = nearest; gap < penalties.size(); ++gap) {
        penalties[gap] = kTightness * std::pow(std::log(static_cast<double>(gap) / period), 2);
    }
    std::vector<double> scores(strength.size());
    std::vector<std::size_t> gaps(strength.size()); // back to the beat before; 0 for the first
    for (std::size_t t = 0; t < strength.size(); ++t) {
        double best = static_cast<double>(t) < period ? 0 : -HUGE_VAL;
        for (std::size_t gap = nearest; gap < penalties.size() && gap <= t; ++gap) {
            if (const double score = scores[t - gap] - penalties[gap]; score > best) {
                best = score;
                gaps[t] = gap;
            }
        }
        scores[t] = best + strength[t];
    }
    const auto lastBeat = scores.end() - std::min(std::ssize(scores), static_cast<std::ptrdiff_t>(period));
    std::vector stages{static_cast<std::size_t>(std::max_element(lastBeat, scores.end()) - scores.begin())};
    while (gaps[stages.back()] != 0) {
        stages.push_back(stages.back() - gaps[stages.back()]);
    }
    std::reverse(stages.begin(), stages.end());
    return stages;
}

/// Of the first four beats, the one whose place in the measure has the strongest attacks in the bass.
std::size_t downbeatOf(const std::vector<std::size_t>& stages, const Samples& bass) {
    std::array<double, kBeatsPerMeasure> means{};
    for (std::size_t place = 0; place < kBeatsPerMeasure; ++place) {
        double count = 0;
        for (std::size_t beat = place; beat < stages.size(); beat += kBeatsPerMeasure) {
            const std::span near = clampedSpan(bass, stages[beat] - std::min<std::size_t>(stages[beat], 2), 7);
            means[place] += (std::reduce(near.begin(), near.end()) - means[place]) / ++count;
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
    const std::size_t size = windowSizeFor(0.023, rate);
    const std::size_t hop = size / 4;
    const double framesPerSecond = rate / static_cast<double>(hop);
    const FluxCurves flux = spectralFlux(samples, size, rate, progress);
    constexpr std::size_t kFramesOfTheStart = 8;
    constexpr double kLeastAttack = 0.1;
    if (peakOf(std::span(flux.whole).subspan(kFramesOfTheStart)) <= kLeastAttack * flux.meanLevel) {
        return {};
    }
    const Samples strength = onsetStrength(flux.whole, std::lround(framesPerSecond / 2));
    const double period = beatPeriod(strength, framesPerSecond);
    const std::vector<std::size_t> stages = bestBeatSequence(strength, period);
    Beats beats{.tempo = 60 * framesPerSecond / period, .downbeat = downbeatOf(stages, flux.bass)};
    for (const std::size_t frame : stages) {
        beats.positions.push_back(frame * hop - std::min(frame * hop, hop / 2));
    }
    return beats;
}

std::vector<std::size_t> beatCuts(const Beats& beats, std::size_t count, std::size_t length) {
    std::vector<std::size_t> cuts{0};
    const std::vector<std::size_t>& at = beats.positions;
    if (at.size() > 1) {
        const std::size_t half = (at.back() - at.front()) / (at.size() - 1) * count / 2;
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
