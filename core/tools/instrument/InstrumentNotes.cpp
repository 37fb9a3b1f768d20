#include "core/tools/instrument/InstrumentNotes.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/score/Sources.h"
#include "core/tools/piece/NoteList.h"

#include <fmt/format.h>

namespace smalti {
namespace {

constexpr std::size_t kMostNotesOnAKey = 3;

/// Empty for a unit that can be learned.
std::string whyNoNote(const Corpus& corpus, Row row) {
    constexpr double kFewestCycles = 4;
    const double hertz = corpus.units().column(Descriptor::Pitch)[row];
    if (corpus.nodeOf(row).missing) {
        return phrase("its file is missing");
    }
    if (hertz <= 0) {
        return phrase("it has no steady pitch");
    }
    if (hertz > kNoteFrequency.max) {
        return phrase("its pitch is too high");
    }
    return corpus.units().segments()[row].duration * hertz < kFewestCycles ? phrase("it is shorter than four cycles")
                                                                           : "";
}

} // namespace

ChosenNotes chooseNotes(const Corpus& corpus, const Pool& pool) {
    pool.requireUnits();
    const UnitTable& units = corpus.units();
    ChosenNotes chosen;
    const auto leaveOut = [&](Row row, const std::string& reason) {
        chosen.leftOut.push_back(
            phrase("{} at {:.2f} s: {}", corpus.nodeOf(row).name, units.segments()[row].onset, reason));
    };
    std::map<long, std::vector<Row>> keys;
    for (const Row row : pool.rows()) {
        if (const std::string reason = whyNoNote(corpus, row); reason.empty()) {
            keys[std::lround(keyOfHertz(units.column(Descriptor::Pitch)[row]))].push_back(row);
        } else {
            leaveOut(row, reason);
        }
    }
    if (keys.empty()) {
        throw Error(phrase("there is no pitched unit to learn among {} ({})", counted(pool.size(), "unit"),
                           chosen.leftOut.front()));
    }
    for (auto& [key, rows] : keys) {
        std::ranges::stable_sort(rows, std::greater(), [&](Row row) {
            return std::min(1.0, units.segments()[row].duration) *
                   std::pow(units.column(Descriptor::Periodicity)[row], 4);
        });
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const Row row = rows[i];
            if (i >= kMostNotesOnAKey) {
                leaveOut(row, phrase("three longer or clearer notes have that pitch"));
                continue;
            }
            Recipe recipe = recipeOf(corpus, units.nodes()[row]);
            recipe.file.stamp.modified = 0; // it is not stored
            chosen.notes.push_back({units.ids()[row],
                                    {corpus.nodeOf(row).name, recipe},
                                    units.segments()[row],
                                    units.column(Descriptor::Pitch)[row]});
        }
    }
    return chosen;
}

LearnedInstrument learnInstrument(std::span<const InstrumentNote> chosen, const Corpus& corpus, SoundCache& cache,
                                  Progress& progress) {
    std::vector<TrainingNote> notes(chosen.size());
    parallelFor(notes.size(), [&](std::size_t i) {
        const InstrumentNote& note = chosen[i];
        const Segment learned{note.segment.onset, std::min(note.segment.duration, kLongestLearnedSeconds)};
        const SharedSound sound =
            cache.around(located(corpus, note.source.recipe), SoundCache::kOwnRate, learned, progress);
        const AnalysisSignal signal(excerpt(*sound, learned.onset, learned.duration));
        notes[i] = {{signal.samples().begin(), signal.samples().end()}, note.hertz};
    });
    return learnInstrument(std::move(notes), progress);
}

} // namespace smalti
