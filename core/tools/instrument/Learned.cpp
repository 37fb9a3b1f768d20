#include "core/tools/instrument/Learned.h"

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/dsp/Fft.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

constexpr double kAttackFrames = 20;
constexpr std::size_t kCyclesLearned = 4;

double attackOf(double noteSeconds) {
    constexpr double kAttackSeconds = 0.1;
    return std::min(kAttackSeconds, noteSeconds / 2);
}

double timeAtAge(double age, double noteSeconds) {
    const double attack = attackOf(noteSeconds);
    return age < kAttackFrames
               ? attack * age / kAttackFrames
               : std::lerp(attack, noteSeconds, (age - kAttackFrames) / (kNoteFrames - 1 - kAttackFrames));
}

float rmsOf(const Harmonics& harmonics) {
    return std::sqrt(std::transform_reduce(harmonics.begin(), harmonics.end(), 0.0F, std::plus(), powerOf) / 2);
}

float levelOf(const NoteCycles& note) {
    return rmsOf(std::ranges::max(note.cycles, {}, rmsOf));
}

/// Brings each note to within 3 dB of the middle one, so that a scale is even whatever the recordings' levels.
void evenOutLevels(std::vector<NoteCycles>& notes) {
    constexpr float kMostGain = 100;
    Samples levels(notes.size());
    std::ranges::transform(notes, levels.begin(), levelOf);
    std::ranges::sort(levels);
    const float middle = levels[levels.size() / 2];
    for (NoteCycles& note : notes) {
        const float level = levelOf(note) + 1e-20F;
        const float wanted =
            std::clamp(level, middle / std::numbers::sqrt2_v<float>, middle * std::numbers::sqrt2_v<float>);
        const float gain = std::min(kMostGain, wanted / level);
        for (Harmonics& cycle : note.cycles) {
            std::ranges::transform(cycle, cycle.begin(), [gain](std::complex<float> value) { return value * gain; });
        }
    }
}

std::size_t cycleAt(const NoteCycles& note, double time) {
    const auto next = std::upper_bound(note.marks.begin() + 1, note.marks.end() - 1, time);
    return static_cast<std::size_t>(next - note.marks.begin() - 1);
}

/// The power of the noise around each harmonic: what a straight line through the neighbouring cycles does not explain.
/// The median over the cycles near `time` counts, so that the edge of an attack does not pass for hiss.
Samples noiseAt(const NoteCycles& note, double time) {
    constexpr double kNoiseSeconds = 0.012;
    constexpr std::size_t kMoreCycles = 2; // to each side, since a low note has few in that time
    // Noise of power P gives a harmonic a variance of 2 P, and its second difference 1 + 4 + 1 times that. The squared
    // size of that difference is distributed exponentially, so its median is ln 2 of its mean.
    constexpr float kMedianPerPower = 12 * std::numbers::ln2_v<float>;
    // Each of these cycles has one before it and one after.
    const std::size_t from = std::max(kMoreCycles + 1, cycleAt(note, time - kNoiseSeconds)) - kMoreCycles;
    const std::size_t wantedEnd =
        std::max(from + 2 * kMoreCycles, cycleAt(note, time + kNoiseSeconds) + kMoreCycles) + 1;
    const std::size_t to = std::min(note.cycles.size() - 1, wantedEnd);
    Samples noise(note.cycles.front().size());
    if (from >= to) {
        return noise;
    }
    Samples powers(to - from);
    for (std::size_t h = 0; h < noise.size(); ++h) {
        for (std::size_t k = from; k < to; ++k) {
            powers[k - from] = powerOf(note.cycles[k - 1][h] - 2.0F * note.cycles[k][h] + note.cycles[k + 1][h]);
        }
        const auto median = powers.begin() + std::ssize(powers) / 2;
        std::nth_element(powers.begin(), median, powers.end());
        noise[h] = *median / kMedianPerPower;
    }
    return noise;
}

/// The mean of the cycles within half a frame of `age`, and the noise there.
NoteFrame frameAt(const NoteCycles& note, double age) {
    const double seconds = note.marks.back();
    const std::size_t first = cycleAt(note, timeAtAge(age - 0.5, seconds));
    const std::size_t last = cycleAt(note, timeAtAge(age + 0.5, seconds));
    Harmonics mean(note.cycles.front().size());
    for (std::size_t k = first; k <= last; ++k) {
        for (std::size_t h = 0; h < mean.size(); ++h) {
            mean[h] += note.cycles[k][h] / static_cast<float>(last - first + 1);
        }
    }
    return {std::move(mean), noiseAt(note, timeAtAge(age, seconds))};
}

/// The paper's notes are steady, so it learns a few cycles from where this one is strong.
void addWaveKernels(KernelModel& model, const NoteCycles& note, const LearnedNote& learned, std::uint32_t label) {
    std::vector<const Harmonics*> strong;
    for (const Harmonics& cycle : note.cycles) {
        if (rmsOf(cycle) >= learned.level / 3) {
            strong.push_back(&cycle);
        }
    }
    RealFft fft(kWavePhases);
    const std::span wave = fft.samples();
    const auto before = [&](std::size_t phase, double cycles) {
        const double place = static_cast<double>(phase) + (1 - cycles) * kWavePhases;
        const auto whole = static_cast<std::size_t>(place);
        return std::lerp(wave[whole % kWavePhases], wave[(whole + 1) % kWavePhases],
                         static_cast<float>(place - std::floor(place)));
    };
    for (std::size_t i = 0; i < kCyclesLearned; ++i) {
        const Harmonics& cycle = *strong[(2 * i + 1) * strong.size() / (2 * kCyclesLearned)];
        const float scale = 0.5F / (rmsOf(cycle) + 1e-20F); // to an RMS of 1; the inverse transform doubles each bin
        std::ranges::fill(fft.bins(), 0.0F);
        for (std::size_t h = 0; h < std::min(cycle.size(), kWavePhases / 2 - 1); ++h) {
            fft.bins()[h + 1] = cycle[h] * scale;
        }
        fft.inverse();
        for (std::size_t phase = 0; phase < kWavePhases; ++phase) {
            KernelPoint mean;
            mean[FrequencyAxis] = static_cast<float>(learned.hertz);
            mean[PhaseAxis] = static_cast<float>(phase) / kWavePhases;
            mean[LagAxis] = before(phase, kLagCycles);
            mean[PreviousAxis] = before(phase, learned.hertz / kAnalysisRate);
            mean[AmplitudeAxis] = wave[phase];
            model.kernels.push_back({.mean = mean, .label = label});
        }
    }
}

/// In octaves: narrow enough that a learned note is nearly itself, and wide enough to bridge the usual gap.
double pitchDeviationOf(const std::vector<LearnedNote>& notes) {
    constexpr double kSemitone = 1.0 / 12;
    constexpr double kDeviationPerGap = 0.4; // at a learned note, each neighbour then counts 4% as much
    std::vector<double> gaps;
    for (std::size_t i = 1; i < notes.size(); ++i) {
        if (const double gap = std::log2(notes[i].hertz / notes[i - 1].hertz); gap > kSemitone / 2) {
            gaps.push_back(gap);
        }
    }
    std::ranges::sort(gaps);
    const double medianGap = gaps.empty() ? kSemitone : gaps[gaps.size() / 2];
    return kDeviationPerGap * medianGap;
}

} // namespace

double ageAt(double time, double noteSeconds) {
    const double attack = attackOf(noteSeconds);
    return time < attack ? kAttackFrames * time / attack
                         : std::lerp(kAttackFrames, kNoteFrames - 1, (time - attack) / (noteSeconds - attack));
}

const LearnedNote& LearnedInstrument::nearestTo(double hertz) const {
    return *std::ranges::min_element(notes, {}, [hertz](const LearnedNote& note) {
        return signalDistance(SignalMetric::Octaves, hertz, note.hertz);
    });
}

LearnedInstrument learnInstrument(std::vector<TrainingNote> notes, Progress& progress) {
    if (notes.empty()) {
        throw Error(phrase("an instrument needs at least one note"));
    }
    std::ranges::stable_sort(notes, {}, &TrainingNote::hertz);
    LearnedInstrument instrument{.notes = std::vector<LearnedNote>(notes.size())};
    std::vector<NoteCycles> tracks(notes.size());
    progress.begin(notes.size());
    parallelFor(notes.size(), [&](std::size_t i) {
        Samples& samples = notes[i].samples;
        samples.resize(std::clamp<std::size_t>(samples.size(), 1, toFrames(kLongestLearnedSeconds, kAnalysisRate)));
        tracks[i] = trackCycles(samples, notes[i].hertz, progress);
        instrument.notes[i] = {
            .hertz = notes[i].hertz, .samples = std::move(samples), .seconds = tracks[i].marks.back()};
        progress.advance();
    });
    evenOutLevels(tracks);
    // The lowest note starts on its fundamental's peak, and each other lines up with the one below it.
    for (std::size_t i = 0; i < notes.size(); ++i) {
        LearnedNote& note = instrument.notes[i];
        const Harmonics model = i > 0 ? instrument.notes[i - 1].mean : Harmonics{1};
        tracks[i].shiftPhase(bestPhaseShift(tracks[i].mean(), model));
        note.mean = tracks[i].mean();
        note.level = levelOf(tracks[i]);
        addWaveKernels(instrument.waves, tracks[i], note, static_cast<std::uint32_t>(i));
        for (std::size_t frame = 0; frame < kNoteFrames; ++frame) {
            instrument.frames.kernels.push_back({{static_cast<float>(note.hertz), static_cast<float>(frame)},
                                                 1,
                                                 static_cast<std::uint32_t>(i * kNoteFrames + frame)});
        }
    }
    parallelFor(notes.size(), [&](std::size_t i) {
        for (std::size_t frame = 0; frame < kNoteFrames; ++frame) {
            progress.throwIfCancelled();
            instrument.notes[i].frames.push_back(frameAt(tracks[i], static_cast<double>(frame)));
        }
    });
    const KernelAxis pitch{SignalMetric::Octaves, pitchDeviationOf(instrument.notes)};
    const KernelAxis phase{SignalMetric::Circular, 0.85 / kWavePhases}; // just enough to bridge the learned phases
    const KernelAxis lag{.deviation = 0.5};                             // in the RMS of a wave, as is the next
    const KernelAxis amplitude{.deviation = 0.1};
    const KernelAxis age{.deviation = 0.7};                            // in frames
    instrument.waves.axes = {pitch, phase, lag, amplitude, amplitude}; // in the order of WaveAxis
    instrument.frames.axes = {pitch, age};
    return instrument;
}

} // namespace smalti
