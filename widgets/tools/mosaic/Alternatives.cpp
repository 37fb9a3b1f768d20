#include "widgets/tools/mosaic/Alternatives.h"

#include "core/score/Sources.h"

namespace smalti {
namespace {

/// `score` with the unit in the place of the tile at `index`. It belongs on a worker.
Score withUnitSwappedIn(Score score, std::size_t index, UnitId unit, const Piece& piece, const MakeContext& context) {
    const Row row = context.corpus.rowOf(unit);
    if (!piece.inputs.empty()) {
        withMosaicWork(piece, context, [&](const MosaicWork& work) { swapTile(work, score, index, row); });
        return score;
    }
    // With no target to follow, the unit comes as it is.
    const Segment own = context.corpus.units().segments()[row];
    Tile& tile = score.tiles.at(index);
    tile.unit = unit;
    tile.node = enterSource(score, context.corpus, context.corpus.units().nodes()[row]);
    tile.grain = plainGrain(own.onset, std::min(own.duration, tile.grain.length));
    return score;
}

} // namespace

Alternatives::Alternatives(Workspace& workspace, MosaicModel& model, TileEditor& editor)
    : QObject(&model), workspace_(workspace), model_(model), editor_(editor), selection_(editor.selection()) {
    connect(&selection_, &TileSelection::changed, this, &Alternatives::search);
    connect(&model, &MosaicModel::tilesChanged, this, [this] {
        swapping_.abandon();
        hearing_.abandon();
    });
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.units) {
            search(); // the rows are out of date
        }
    });
}

void Alternatives::search() {
    constexpr std::size_t kAlternatives = 12;
    matches_.clear();
    searching_.abandon();
    if (selection_.indices().size() == 1 && model_.hasTarget()) {
        const auto work = [chosen = *selection_.tile()](const Piece& piece, const MakeContext& context) {
            std::vector<Match> found;
            withMosaicWork(piece, context,
                           [&](const MosaicWork& with) { found = alternativesFor(with, chosen, kAlternatives); });
            return found;
        };
        const auto done = [this](std::vector<Match> found) {
            matches_ = std::move(found);
            emit changed();
        };
        searching_ = model_.session().run({}, work, done,
                                          [this](const QString& problem) { workspace_.notices.mention(problem); });
    }
    emit changed();
}

void Alternatives::hear(UnitId unit) {
    const std::optional<std::size_t> index = selection_.current();
    if (!index) {
        return;
    }
    const auto work = [edited = model_.edited(), index = *index, unit,
                       around = TileEditor::contextOf(extentOf(*selection_.tile()))](const Piece& piece,
                                                                                     const MakeContext& context) {
        Score part = excerptOfScore(withUnitSwappedIn(edited.score, index, unit, piece, context), around);
        edited.mix.applyTo(part);
        return renderingOf(std::move(part), context);
    };
    hearing_ = model_.session().run({}, work, [this](const Rendering& heard) { workspace_.audition.playPiece(heard); });
}

void Alternatives::swapFor(UnitId unit) {
    const std::optional<std::size_t> index = selection_.current();
    if (!index || !workspace_.corpus().units().rowOf(unit)) {
        return;
    }
    const auto work = [edited = model_.edited(), index = *index, unit](const Piece& piece, const MakeContext& context) {
        TileEditor::Outcome outcome{edited};
        Score& score = outcome.edited.score;
        score = withUnitSwappedIn(edited.score, index, unit, piece, context);
        score.tiles[index].locked = true; // a choice made by hand outlasts the next roll
        const Tile swapped = score.tiles[index];
        tidy(score);
        outcome.selected = placesOf(score, std::array{swapped});
        return outcome;
    };
    const auto done = [this](TileEditor::Outcome outcome) { editor_.take(tr("Swap Tile"), std::move(outcome)); };
    swapping_ = model_.session().run(tr("Swap Tile"), work, done).atStake(Stake::Edit);
}

} // namespace smalti
