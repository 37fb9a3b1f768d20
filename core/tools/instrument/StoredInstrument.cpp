#include "core/tools/instrument/StoredInstrument.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Json.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/score/RecipeJson.h"
#include "core/score/Sources.h"
#include "core/tools/instrument/NoteList.h"

#include <fmt/format.h>

namespace smalti {
namespace {

constexpr int kInstrumentVersion = 1;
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

std::vector<std::filesystem::path> StoredInstrument::files() const {
    std::vector<std::filesystem::path> paths(notes.size());
    std::ranges::transform(notes, paths.begin(),
                           [](const InstrumentNote& note) { return note.source.recipe.file.path; });
    return paths;
}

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
            chosen.instrument.notes.push_back({units.ids()[row],
                                               {corpus.nodeOf(row).name, recipe},
                                               units.segments()[row],
                                               units.column(Descriptor::Pitch)[row]});
        }
    }
    return chosen;
}

LearnedInstrument learnInstrument(const StoredInstrument& instrument, const Corpus& corpus, SoundCache& cache,
                                  Progress& progress) {
    std::vector<TrainingNote> notes(instrument.notes.size());
    parallelFor(notes.size(), [&](std::size_t i) {
        const InstrumentNote& note = instrument.notes[i];
        const SharedSound sound = cache.get(located(corpus, note.source.recipe), SoundCache::kOwnRate, progress);
        const AnalysisSignal signal(
            excerpt(*sound, note.segment.onset, std::min(note.segment.duration, kLongestLearnedSeconds)));
        notes[i] = {{signal.samples().begin(), signal.samples().end()}, note.hertz};
    });
    return learnInstrument(std::move(notes), progress);
}

std::string instrumentToJson(const StoredInstrument& instrument) {
    nlohmann::ordered_json json{{"version", kInstrumentVersion}, {"notes", nlohmann::ordered_json::array()}};
    for (const InstrumentNote& note : instrument.notes) {
        json["notes"].push_back({{"unit", toNumber(note.unit)},
                                 {"name", note.source.name},
                                 {"recipe", recipeToJson(note.source.recipe)},
                                 {"onset", note.segment.onset},
                                 {"duration", note.segment.duration},
                                 {"frequency", note.hertz}});
    }
    return toJsonText(json);
}

StoredInstrument instrumentCalled(const Corpus& corpus, const std::string& name) {
    if (!corpus.instruments().contains(name)) {
        std::string known;
        for (const auto& [each, text] : corpus.instruments()) {
            known.append(known.empty() ? "" : ", ").append(each);
        }
        throw Error(
            phrase("no instrument is called \"{}\"; the corpus has {}", name, known.empty() ? phrase("none") : known));
    }
    const JsonDocument document(*corpus.instruments().at(name));
    if (document.root()["version"].integer() > kInstrumentVersion) {
        throw Error(phrase("the instrument \"{}\" was stored by a newer Smalti", name));
    }
    StoredInstrument instrument;
    for (const JsonValue& note : document.root()["notes"].elements()) {
        instrument.notes.push_back({UnitId{note["unit"].integer()},
                                    {note["name"].text(), recipeFromJson(note["recipe"])},
                                    {note["onset"].number(0, 1e9), note["duration"].number(0, 1e9)},
                                    note["frequency"].number(kNoteFrequency.min, kNoteFrequency.max)});
    }
    return instrument;
}

Edit putInstrument(const std::string& name, const StoredInstrument& instrument) {
    return {.putInstruments = {{name, std::make_shared<const std::string>(instrumentToJson(instrument))}}};
}

} // namespace smalti
