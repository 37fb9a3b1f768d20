#include "core/audio/analysis/Tempo.h"

#include "core/audio/dsp/Fft.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace smalti {
namespace {

/// Grids are sought over one octave of tempi, from this up. The beat is the grid's tempo or twice it.
constexpr double kSlowestGrid = 50;
constexpr double kSlowestUsualBeat = 65;
constexpr double kFastestUsualBeat = 160;
constexpr double kFastestBeat = 185;

// Values of an autocorrelation, then ratios of two.
constexpr double kRepeats = 0.5;
constexpr double kRepeatsInPart = 0.3;
constexpr double kRepeatsFaintly = 0.1;
constexpr double kAsWell = 0.75;
constexpr double kHalfAsWell = 0.5;

double foldedToGridOctave(double tempo) {
    return tempo / std::exp2(std::floor(std::log2(tempo / kSlowestGrid)));
}

/// The tempo with the highest score, from `slowest` to `fastest` in equal ratios.
double bestTempoBetween(double slowest, double fastest, int steps, const auto& score) {
    const double ratio = std::pow(fastest / slowest, 1.0 / steps);
    std::pair<double, double> best{-HUGE_VAL, slowest};
    double tempo = slowest;
    for (int step = 0; step <= steps; ++step) {
        best = std::max(best, {score(tempo), tempo});
        tempo *= ratio;
    }
    return best.second;
}

} // namespace

Periodicity::Periodicity(const Samples& flux, double framesPerSecond) : framesPerSecond_(framesPerSecond) {
    const Samples strength = onsetStrength(flux, framesPerSecond);
    RealFft fft(std::bit_ceil(2 * strength.size() + 2));
    const float peak = std::max(peakOf(strength), 1e-20F); // keeps the squares within a float's range
    std::ranges::transform(strength, fft.samples().begin(), [&](float value) { return value / peak; });
    autocorrelate(fft);
    const float energy = std::max(fft.samples().front(), 1e-20F);
    for (const float value : fft.samples().first(strength.size())) {
        values_.push_back(value / energy);
    }
}

double Periodicity::at(double lag) const {
    const double frames = lag * framesPerSecond_;
    const auto whole = static_cast<std::size_t>(frames);
    if (whole + 1 >= values_.size()) {
        return 0;
    }
    return values_[whole] + (values_[whole + 1] - values_[whole]) * (frames - static_cast<double>(whole));
}

double Periodicity::unbiasedAt(double lag) const {
    constexpr double kLeastOverlap = 0.25;
    return at(lag) / std::max(kLeastOverlap, 1 - lag / seconds());
}

TempoFinder::TempoFinder(const RhythmFlux& flux)
    : whole_(flux.whole, flux.framesPerSecond), bass_(flux.bass, flux.framesPerSecond),
      snare_(flux.snare, flux.framesPerSecond) {
    constexpr int kSteps = 700; // of 0.1%
    grid_ = refined(bestTempoBetween(kSlowestGrid, 2 * kSlowestGrid, kSteps, [&](double t) { return gridSupport(t); }));
}

/// A period is judged together with its halves and doubles, which a dotted rhythm does not share.
double TempoFinder::gridSupport(double tempo) const {
    double support = 0;
    for (const double beats : {0.125, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0}) {
        support += std::max(0.0, whole_.at(beats * 60 / tempo));
    }
    return support;
}

/// The sum over every half beat, which the far lags make sharp.
double TempoFinder::combSupport(double tempo) const {
    constexpr int kTeeth = 64;
    double support = 0;
    for (int tooth = 1; tooth <= kTeeth; ++tooth) {
        support += whole_.at(tooth * 30 / tempo);
    }
    return support;
}

double TempoFinder::refined(double tempo) const {
    constexpr double kReach = 1.02;
    constexpr int kSteps = 200;
    return bestTempoBetween(tempo / kReach, tempo * kReach, kSteps, [&](double t) { return combSupport(t); });
}

/// A drum pattern tells its beat in two ways: by a bass drum on every beat, or by a snare on every second one with
/// eighth notes between and a bass drum that comes round each measure. The faster of the two tempi needs one of these
/// signs, unless the slower is unusually slow.
double TempoFinder::beatLevelOf(double tempo) const {
    const double slow = foldedToGridOctave(tempo);
    const double fast = 2 * slow;
    const double slowBeat = 60 / slow;
    const double fastBeat = 60 / fast;
    const auto marksEveryFastBeat = [&](const Periodicity& band) {
        const double atSlowBeat = band.unbiasedAt(slowBeat);
        return atSlowBeat > kRepeats && band.unbiasedAt(fastBeat) > std::max(kRepeats, kAsWell * atSlowBeat);
    };
    const auto marksFastEighths = [&](const Periodicity& band) {
        return std::max(band.unbiasedAt(fastBeat / 2), band.unbiasedAt(fastBeat * 3 / 2)) > kRepeatsFaintly;
    };
    const bool hasFastEighths = marksFastEighths(whole_) || marksFastEighths(bass_);
    const bool isUndivided =
        whole_.unbiasedAt(slowBeat) > kRepeats && whole_.unbiasedAt(fastBeat) < 0 && !hasFastEighths;
    if (fast > kFastestBeat || isUndivided) {
        return slow;
    }
    constexpr double kFewestBeats = 2.5; // two are only half a measure
    if (slow < kSlowestUsualBeat || whole_.seconds() < kFewestBeats * slowBeat) {
        return fast;
    }
    const bool isUsual = fast < kFastestUsualBeat;
    if (marksEveryFastBeat(bass_) || (isUsual && marksEveryFastBeat(whole_) && marksEveryFastBeat(snare_))) {
        return fast;
    }
    // A slow backbeat comes back after two slow beats, and a fast one after one as well.
    const bool hasFastBackbeat = snare_.unbiasedAt(slowBeat) > kHalfAsWell * snare_.unbiasedAt(2 * slowBeat);
    const bool hasFastMeasures = bass_.unbiasedAt(4 * fastBeat) > kRepeatsInPart;
    return hasFastEighths && hasFastBackbeat && hasFastMeasures ? fast : slow;
}

/// Whether `grid` has enough of the best grid's support, and lies on its own peak and not just near it.
bool TempoFinder::bearsOut(double grid, double leastShare) const {
    constexpr double kLeastCombShare = 0.85;
    return gridSupport(grid) >= leastShare * gridSupport(grid_) &&
           combSupport(grid) >= kLeastCombShare * combSupport(refined(grid));
}

std::optional<double> TempoFinder::loopTempo(double seconds) const {
    constexpr double kNearlyAll = 0.85;
    constexpr double kMost = 0.6;
    const double binary = foldedToGridOctave(60 / seconds); // at which the length is a power of two beats
    if (bearsOut(binary, kNearlyAll)) {
        return beatLevelOf(binary);
    }
    const double heard = tempo();
    const double beats = std::round(seconds * heard / 60);
    const double exact = beats * 60 / seconds;
    const auto count = static_cast<unsigned>(beats);
    const bool isMeasures = count > 0 && (count % 4 == 0 || count == 6);
    if (isMeasures && bearsOut(foldedToGridOctave(exact), kNearlyAll)) {
        return exact;
    }
    // Most loops last a power of two beats, so that grid may win against a stronger cross-rhythm.
    if (bearsOut(binary, kMost)) {
        return beatLevelOf(binary);
    }
    // A loop that was cut loosely, or padded by an encoder, keeps the tempo that is heard.
    constexpr double kLoosestCutSeconds = 0.06;
    const bool isNear = std::abs(beats * 60 / heard - seconds) < kLoosestCutSeconds;
    return isNear && count >= 4 && std::has_single_bit(count) ? std::optional(heard) : std::nullopt;
}

double TempoFinder::pulseClarity(double tempo) const {
    constexpr double kLongestLag = 0.6; // of the sound, so that enough of it is compared
    const double beat = 60 / foldedToGridOctave(tempo);
    double sum = 0;
    int count = 0;
    for (const double beats : {0.25, 0.5, 1.0, 2.0, 4.0}) {
        if (beats * beat < kLongestLag * whole_.seconds()) {
            sum += whole_.unbiasedAt(beats * beat);
            ++count;
        }
    }
    return sum / std::max(1, count);
}

} // namespace smalti
