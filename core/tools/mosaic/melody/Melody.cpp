#include "core/tools/mosaic/melody/Melody.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Translation.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/TileEdits.h"
#include "core/tools/mosaic/melody/Casting.h"
#include "core/tools/mosaic/units/TileShape.h"
#include "core/tools/mosaic/units/UnitMosaic.h"
#include "core/tools/piece/WrittenNotes.h"

namespace smalti {
namespace {

/// For what has no pitch.
MosaicSettings bySound(const MosaicSettings& settings) {
    return {.followLevel = settings.followLevel,
            .variety = settings.variety,
            .noRepeats = settings.noRepeats,
            .seed = settings.seed,
            .stages = settings.stages};
}

MosaicWork workWith(const MosaicWork& work, const MosaicSettings& settings) {
    return {work.corpus, work.pool, work.target, settings, work.cache, work.progress, work.memos};
}

/// The tiles with which the unit plays the note, as one of `voices` that share the target's level.
std::vector<Tile> playNote(const MosaicWork& work, Score& score, Casting& casting, const MelodyNote& note, Row row,
                           std::size_t voices) {
    const UnitTable& units = work.corpus.units();
    const SharedSound sound = casting.soundOf(row);
    const NodeId source = enterSource(score, work.corpus, units.nodes()[row]);
    // A written note follows its own level, and not that of the chord that it is in.
    std::optional<AnalysisSignal> alone;
    if (note.gain) {
        alone.emplace(soundOfNotes(std::array{ListedNote{0, note.when.duration, hertzOfKey(note.key), *note.gain}}));
    }
    std::vector<Tile> tiles;
    for (auto& [time, grain] :
         holdNote(note, casting.sustainOf(row).value(), *sound, work.settings.crossfadeMs / 1000)) {
        followLevel(grain, *sound, alone ? time - note.when.onset : time, alone ? *alone : work.target.signal(),
                    work.settings.followLevel);
        grain.gain /= std::sqrt(static_cast<double>(voices));
        for (GainPoint& point : grain.bend) {
            point = roundedPoint(point.time, point.gain);
        }
        tiles.push_back({.unit = units.ids()[row], .node = source, .time = time, .grain = grain});
    }
    return tiles;
}

int layerOfNote(const MelodyNote& note, std::size_t doubling, const MosaicSettings& settings) {
    return std::min(kLastLayer, note.voice * static_cast<int>(settings.layerCount()) + static_cast<int>(doubling));
}

/// Of those that sound in the middle of `when`, the one whose voice lies nearest to the layer.
std::optional<MelodyNote> writtenNoteAt(const MosaicWork& work, Segment when, int layer) {
    std::vector<MelodyNote> notes = notesAsWritten(work.target.notes);
    tune(notes, work.settings);
    const double middle = when.onset + when.duration / 2;
    std::erase_if(notes,
                  [middle](const MelodyNote& note) { return middle < note.when.onset || middle > note.when.end(); });
    if (notes.empty()) {
        return std::nullopt;
    }
    const int voice = layer / static_cast<int>(work.settings.layerCount());
    MelodyNote note =
        std::ranges::min(notes, {}, [voice](const MelodyNote& each) { return std::abs(each.voice - voice); });
    note.when = when;
    return note;
}

/// The note that the target has under a tile, if most of that is voiced.
std::optional<MelodyNote> noteUnder(const MosaicWork& work, const Tile& tile) {
    const Segment when{tile.time, std::max(tile.grain.length - tile.grain.fadeOut, tile.grain.length / 2)};
    if (!work.target.notes.empty()) {
        return writtenNoteAt(work, when, tile.layer);
    }
    const Sound heard = excerpt(work.target.sound, when.onset, when.duration);
    if (heard.frames() == 0) {
        return std::nullopt;
    }
    std::vector<MelodyNote> notes =
        notesIn(pitchContour(AnalysisSignal(heard)), std::array{Segment{0, heard.seconds()}});
    if (notes.empty() || notes.front().when.duration < when.duration / 2) {
        return std::nullopt;
    }
    tune(notes, work.settings);
    MelodyNote note = notes.front();
    note.bend = curveWithin(note.bend, {-note.when.onset, when.duration});
    note.when = when;
    return note;
}

} // namespace

Score makeMelody(const MosaicWork& work, std::vector<std::string>& notes) {
    const bool written = !work.target.notes.empty();
    std::vector<MelodyNote> melody = notesAsWritten(work.target.notes);
    if (!written) {
        const PitchContour contour = pitchContour(work.target.signal(), work.progress);
        melody = notesIn(contour, segmentsOfTarget(work, work.settings.segmentation));
    }
    tune(melody, work.settings);

    Casting casting(work);
    std::vector<MelodyNote> played;
    std::vector<std::vector<Row>> voices;
    work.progress.begin(melody.size());
    for (const MelodyNote& note : melody) {
        if (std::vector<Row> rows = casting.choose(note); !rows.empty()) {
            played.push_back(note);
            voices.push_back(std::move(rows));
        }
        work.progress.advance();
    }
    if (melody.empty()) {
        notes.push_back(phrase("no note was found in the target, so it is matched by sound"));
    } else if (played.empty()) {
        notes.push_back(
            phrase("no unit of the pool holds a pitch, so the notes are matched by sound and are not in tune"));
    } else if (casting.repeated()) {
        notes.push_back(phrase("too few units suit the target, so some come again sooner than was asked"));
    }

    const MosaicSettings plain = bySound(work.settings);
    // Between written notes there is only silence.
    const std::vector<Segment> unsung = written && !played.empty()
                                            ? std::vector<Segment>()
                                            : segmentsBeside(played, segmentsOfTarget(work, plain.segmentation));
    Score score = coverSegments(workWith(work, plain), unsung, notes);
    work.progress.begin(played.size());
    for (std::size_t i = 0; i < played.size(); ++i) {
        work.progress.throwIfCancelled();
        for (std::size_t layer = 0; layer < voices[i].size(); ++layer) {
            for (Tile& tile : playNote(work, score, casting, played[i], voices[i][layer], voices[i].size())) {
                tile.layer = layerOfNote(played[i], layer, work.settings);
                score.tiles.push_back(std::move(tile));
            }
        }
        work.progress.advance();
    }
    endTilesAt(score, work.target.sound.seconds());
    tidy(score);
    return score;
}

std::vector<Match> alternativeNotes(const MosaicWork& work, const Tile& tile, std::size_t count) {
    const std::optional<MelodyNote> note = noteUnder(work, tile);
    std::vector<Match> matches = note ? Casting(work).rank(*note, count + 1) : std::vector<Match>();
    std::erase_if(matches, [&](const Match& match) { return match.unit == tile.unit; });
    matches.resize(std::min(matches.size(), count));
    return matches.empty() ? alternativeUnits(workWith(work, bySound(work.settings)), tile, count) : matches;
}

void swapNote(const MosaicWork& work, Score& score, std::size_t tile, Row unit) {
    const Tile old = score.tiles.at(tile);
    const std::optional<MelodyNote> note = noteUnder(work, old);
    Casting casting(work);
    if (!note || !casting.sustainOf(unit)) {
        swapUnit(workWith(work, bySound(work.settings)), score, tile, unit);
        return;
    }
    std::vector<Tile> tiles = playNote(work, score, casting, *note, unit, work.settings.layerCount());
    for (Tile& each : tiles) {
        each.layer = old.layer;
        each.locked = true;
    }
    score.tiles[tile] = tiles.front();
    score.tiles.insert(score.tiles.end(), tiles.begin() + 1, tiles.end());
}

} // namespace smalti
