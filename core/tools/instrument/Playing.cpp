#include "core/tools/instrument/Playing.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"
#include "core/audio/dsp/Pitch.h"
#include "core/audio/dsp/Voice.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/tools/instrument/SpectralMethod.h"
#include "core/tools/instrument/WaveMethods.h"

namespace smalti {
namespace {

void fadeNoteEnds(Samples& wave, int rate) {
    constexpr double kAttackSeconds = 0.002;
    constexpr double kReleaseSeconds = 0.03;
    const std::size_t attack = std::min<std::size_t>(wave.size() / 4, toFrames(kAttackSeconds, rate));
    const std::size_t release = std::min<std::size_t>(wave.size() / 4, toFrames(kReleaseSeconds, rate));
    for (std::size_t at = 0; at < attack; ++at) {
        wave[at] *= fadeCurve((static_cast<double>(at) + 0.5) / static_cast<double>(attack));
    }
    for (std::size_t at = 0; at < release; ++at) {
        wave[wave.size() - 1 - at] *= fadeCurve(static_cast<double>(at) / static_cast<double>(release));
    }
}

Samples resynthesise(const Ensemble& ensemble, const NoteWanted& note, const PlayingSettings& settings, Random random,
                     const Progress& progress) {
    if (note.hertz >= kHighestPartial * note.rate) {
        throw Error(phrase("{:.0f} Hz is too high for a sample rate of {} Hz", note.hertz, note.rate));
    }
    const double share = ensemble.second != nullptr ? settings.blend / 100 : 0;
    const std::array blend{InstrumentShare{&ensemble.first, 1 - share}, InstrumentShare{ensemble.second, share}};
    if (settings.method == 0) {
        return resynthesiseSpectrally(blend, note, random, progress);
    }
    return settings.method == 1
               ? resynthesiseGreedily(blend, note, progress)
               : resynthesiseByParticles(blend, note, static_cast<std::size_t>(settings.particles), random, progress);
}

} // namespace

Sound playNotes(const Ensemble& ensemble, std::span<const ListedNote> notes, const PlayingSettings& settings, int rate,
                Progress& progress) {
    checkFields(settings, kPlayingFields);
    Samples mix;
    progress.begin(notes.size());
    parallelInOrder(notes.size(), [&](std::size_t i) -> std::function<void()> {
        const NoteWanted wanted{notes[i].hertz, static_cast<std::size_t>(toFrames(notes[i].seconds, rate)), rate};
        Samples wave =
            resynthesise(ensemble, wanted, settings, Random(static_cast<std::uint64_t>(settings.seed) + i), progress);
        fadeNoteEnds(wave, rate);
        std::ranges::for_each(wave, [gain = static_cast<float>(notes[i].gain)](float& sample) { sample *= gain; });
        return [&, start = toFrames(notes[i].time, rate), wave = std::move(wave)] {
            mix.resize(std::max(mix.size(), start + wave.size()));
            std::transform(wave.begin(), wave.end(), mix.begin() + start, mix.begin() + start, std::plus());
            progress.advance();
        };
    });
    if (const float peak = peakOf(mix); peak > Limiter::kCeiling) {
        std::ranges::transform(mix, mix.begin(), [peak](float sample) { return sample * (Limiter::kCeiling / peak); });
    }
    return {rate, {std::move(mix)}};
}

std::optional<std::string> rangeWarning(const LearnedInstrument& instrument, std::span<const ListedNote> notes) {
    for (const ListedNote& note : notes) {
        const double nearest = instrument.nearestTo(note.hertz).hertz;
        if (const double octaves = signalDistance(SignalMetric::Octaves, note.hertz, nearest); octaves > 1.01) {
            return phrase(
                "{:.0f} Hz is {:.1f} octaves from the nearest learned note ({:.0f} Hz), so it is little more than "
                "that note transposed",
                note.hertz, octaves, nearest);
        }
    }
    return std::nullopt;
}

std::vector<int> missingKeys(const LearnedInstrument& instrument) {
    const auto keyOf = [](const LearnedNote& note) { return static_cast<int>(std::lround(keyOfHertz(note.hertz))); };
    std::vector<int> keys;
    for (int key = keyOf(instrument.notes.front()); key < keyOf(instrument.notes.back()); ++key) {
        if (std::ranges::count(instrument.notes, key, keyOf) == 0) {
            keys.push_back(key);
        }
    }
    return keys;
}

} // namespace smalti
