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
    return std::min(0.1, noteSeconds / 2);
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
        const float gain = std::min(
            kMostGain,
            std::clamp(level, middle / std::numbers::sqrt2_v<float>, middle * std::numbers::sqrt2_v<float>) / level);
        for (Harmonics& cycle : note.cycles) {
            std::ranges::transform(cycle, cycle.begin(), [gain](std::complex<float> value) { return value * gain; });
        }
    }
}

NoteFrame frameAt(const NoteCycles& note, double age) {
    constexpr double kNoiseSeconds = 0.012;
    const double seconds = note.marks.back();
    const auto cycleAt = [&](double time) {
        return static_cast<std::size_t>(std::upper_bound(note.marks.begin() + 1, note.marks.end() - 1, time) -
                                        note.marks.begin() - 1);
    };
    const std::size_t count = note.cycles.front().size();
    NoteFrame frame{Harmonics(count), Samples(count)};
    const std::size_t first = cycleAt(timeAtAge(age - 0.5, seconds));
    const std::size_t last = cycleAt(timeAtAge(age + 0.5, seconds));
    for (std::size_t k = first; k <= last; ++k) {
        for (std::size_t h = 0; h < count; ++h) {
            frame.harmonics[h] += note.cycles[k][h] / static_cast<float>(last - first + 1);
        }
    }
    // Noise is what a straight line through the cycles around does not explain. Of the cycles near the frame the
    // calmest half counts, so that the edge of an attack does not pass for hiss.
    const double time = timeAtAge(age, seconds);
    const std::size_t from = std::max<std::size_t>(3, cycleAt(time - kNoiseSeconds)) - 2;
    const std::size_t to = std::min(note.cycles.size() - 1, std::max(from + 5, cycleAt(time + kNoiseSeconds) + 3));
    for (std::size_t h = 0; h < count && from < to; ++h) {
        Samples bends(to - from);
        for (std::size_t k = from; k < to; ++k) {
            bends[k - from] = powerOf(note.cycles[k - 1][h] - 2.0F * note.cycles[k][h] + note.cycles[k + 1][h]);
        }
        const auto middle = bends.begin() + std::ssize(bends) / 2;
        std::nth_element(bends.begin(), middle, bends.end());
        frame.noise[h] = *middle / (12 * std::numbers::ln2_v<float>);
    }
    return frame;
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
        const float scale = 0.5F / (rmsOf(cycle) + 1e-20F);
        std::ranges::fill(fft.bins(), 0.0F);
        for (std::size_t h = 0; h < std::min(cycle.size(), kWavePhases / 2 - 1); ++h) {
            fft.bins()[h + 1] = cycle[h] * scale;
        }
        fft.inverse();
        for (std::size_t phase = 0; phase < kWavePhases; ++phase) {
            model.kernels.push_back(
                {{static_cast<float>(learned.hertz), static_cast<float>(phase) / kWavePhases, before(phase, kLagCycles),
                  before(phase, learned.hertz / kAnalysisRate), wave[phase]},
                 1,
                 label});
        }
    }
}

/// In octaves: narrow enough that a learned note is nearly itself, and wide enough to bridge the usual gap.
double pitchDeviationOf(const std::vector<LearnedNote>& notes) {
    constexpr double kSemitone = 1.0 / 12;
    std::vector<double> gaps;
    for (std::size_t i = 1; i < notes.size(); ++i) {
        if (const double gap = std::log2(notes[i].hertz / notes[i - 1].hertz); gap > kSemitone / 2) {
            gaps.push_back(gap);
        }
    }
    std::ranges::sort(gaps);
    return 0.4 * (gaps.empty() ? kSemitone : gaps[gaps.size() / 2]);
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
        tracks[i].turn(bestTurn(tracks[i].mean(), i > 0 ? instrument.notes[i - 1].mean : Harmonics{1}));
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
    instrument.waves.axes = {pitch,
                             {SignalMetric::Circular, 0.85 / kWavePhases},
                             {.deviation = 0.5},
                             {.deviation = 0.1},
                             {.deviation = 0.1}};
    instrument.frames.axes = {pitch, {.deviation = 0.7}};
    return instrument;
}

} // namespace smalti
