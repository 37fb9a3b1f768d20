#include "core/tools/instrument/InstrumentPiece.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Text.h"
#include "core/score/Sources.h"
#include "core/tools/instrument/InstrumentSampler.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <set>

namespace smalti {
namespace {

std::shared_ptr<const LearnedInstrument> learnPiece(const Piece& piece, const char* slot, const MakeContext& context) {
    const std::vector<InstrumentNote> notes = notesOf(piece);
    std::string key;
    for (const InstrumentNote& note : notes) {
        key += fmt::format("{} {} {} {}\n", note.source.recipe.key(), note.segment.onset, note.segment.duration,
                           note.hertz);
    }
    return context.memos.get<LearnedInstrument>(
        slot, key, [&] { return learnInstrument(notes, context.corpus, context.cache, context.progress); });
}

PieceResult composeInstrument(const Piece& piece, const MakeContext& context, std::vector<std::string>& notes) {
    ChosenNotes chosen = chooseNotes(context.corpus, poolOf(context.corpus, piece.pool));
    // A pitch that the composer has corrected stays corrected.
    for (const InstrumentNote& old : notesOf(piece)) {
        for (InstrumentNote& note : chosen.notes) {
            const bool same = note.segment == old.segment && note.source.recipe.key() == old.source.recipe.key();
            note.hertz = same ? old.hertz : note.hertz;
        }
    }
    for (const std::string& unit : chosen.leftOut) {
        notes.push_back(phrase("left out {}", unit));
    }
    return resultOf(chosen.notes);
}

/// Each key that was learned, from the lowest up.
std::vector<ListedNote> scaleOf(const LearnedInstrument& instrument, double seconds) {
    std::set<int> keys;
    for (const LearnedNote& note : instrument.notes) {
        keys.insert(static_cast<int>(std::lround(keyOfHertz(note.hertz))));
    }
    std::vector<ListedNote> scale;
    for (const int key : keys) {
        if (const double time = static_cast<double>(scale.size()) * seconds; time < kLongestNoteListSeconds) {
            scale.push_back({time, seconds, hertzOfKey(key)});
        }
    }
    return scale;
}

Rendering renderInstrument(const Piece& piece, const MakeContext& context) {
    const PlayingSettings settings = settingsOf(piece, kPlayingFields);
    const Instruments instruments = learnInstruments(piece, context);
    const std::string list = piece.settings.text(kNoteListKey);
    const std::vector<ListedNote> notes =
        trimmed(list).empty() ? scaleOf(*instruments.first, settings.seconds) : parseNoteList(list, settings.seconds);
    Rendering rendering{
        .sound = std::make_shared<const Sound>(
            playNotes(instruments.ensemble(), notes, settings, context.rate.value_or(kAnalysisRate), context.progress)),
        .details = instruments};
    if (const std::optional<std::string> warning = rangeWarning(*instruments.first, notes)) {
        rendering.notes.push_back(*warning);
    }
    return rendering;
}

/// The notes as they were recorded, one after another.
Rendering recordedNotes(const Piece& piece, const MakeContext& context) {
    Score score;
    for (const InstrumentNote& note : notesOf(piece)) {
        const double seconds = std::min(note.segment.duration, kLongestLearnedSeconds);
        score.tiles.push_back({.unit = note.unit,
                               .node = enterSource(score, NodeId{}, note.source),
                               .time = score.seconds,
                               .grain = plainGrain(note.segment.onset, seconds)});
        score.seconds += seconds;
    }
    return renderingOf(std::move(score), context);
}

} // namespace

const PieceKind& instrumentKind() {
    static const PieceKind kind =
        withSettings({.key = "instrument",
                      .label = "instrument"_tr,
                      .compose = composeInstrument,
                      .outdates = [](const Piece& before, const Piece& after) { return before.pool != after.pool; },
                      .composesWithoutInput = true,
                      .render = renderInstrument,
                      .source = recordedNotes,
                      .writeSampler = writeInstrumentSampler},
                     kPlayingFields, kPlayingPresets);
    return kind;
}

std::vector<InstrumentNote> notesOf(const Piece& piece) {
    constexpr double kLatest = 1e9;
    const PieceResult& result = piece.result;
    std::vector<InstrumentNote> notes;
    readResult(piece, [&](const JsonValue& json) {
        for (const JsonValue& note : json["notes"].elements()) {
            const NodeId key{note["node"].integer()};
            if (!result.sources.contains(key) || notes.size() >= result.units.size()) {
                note["node"].fail(phrase("is not among the Score's sources"));
            }
            notes.push_back({result.units[notes.size()],
                             result.sources.at(key),
                             {note["onset"].number(0, kLatest), note["duration"].number(0, kLatest)},
                             note["frequency"].number(kNoteFrequency.min, kNoteFrequency.max)});
        }
    });
    return notes;
}

PieceResult resultOf(std::span<const InstrumentNote> notes) {
    PieceResult result;
    auto list = nlohmann::ordered_json::array();
    for (const InstrumentNote& note : notes) {
        result.units.push_back(note.unit);
        const NodeId key{std::ssize(result.units)};
        result.sources[key] = note.source;
        list.push_back({{"node", key},
                        {"onset", note.segment.onset},
                        {"duration", note.segment.duration},
                        {"frequency", note.hertz}});
    }
    result.json = Shared(toJsonText({{"notes", list}}));
    return result;
}

const Piece& instrumentCalled(const Corpus& corpus, const std::string& name) {
    std::set<std::string> known;
    for (const auto& [id, piece] : corpus.pieces()) {
        if (piece->kind == instrumentKind().key) {
            if (piece->name == name) {
                return *piece;
            }
            known.insert(piece->name);
        }
    }
    throw Error(phrase("no instrument is called \"{}\"; the corpus has {}", name,
                       known.empty() ? phrase("none") : fmt::format("{}", fmt::join(known, ", "))));
}

PieceInput blendPartner(const Piece& other) {
    return inputOfPiece({.kind = other.kind, .name = other.name, .result = other.result});
}

Instruments learnInstruments(const Piece& piece, const MakeContext& context) {
    Instruments instruments{.first = learnPiece(piece, "instrument", context)};
    if (!piece.inputs.empty() && piece.inputs.front().piece) {
        instruments.second = learnPiece(*piece.inputs.front().piece, "second instrument", context);
    }
    return instruments;
}

} // namespace smalti
