#include "widgets/tools/mosaic/TileEditor.h"

#include "core/score/Sources.h"
#include "core/tools/piece/ScoreResults.h"
#include "widgets/tools/common/PiecePlayer.h"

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

TileEditor::TileEditor(Workspace& workspace, MosaicModel& model)
    : QObject(&model), workspace_(workspace), model_(model) {
    connect(&model, &MosaicModel::tilesChanged, this, &TileEditor::reselect);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.units) {
            select(index_); // the alternatives' rows are out of date
        }
    });
}

void TileEditor::select(std::optional<std::size_t> index) {
    constexpr std::size_t kAlternatives = 12;
    index_ = index;
    alternatives_.clear();
    searching_.abandon();
    last_ = index ? *tile() : Tile();
    if (index && model_.hasTarget()) {
        const auto work = [chosen = last_](const Piece& piece, const MakeContext& context) {
            std::vector<Match> found;
            withMosaicWork(piece, context,
                           [&](const MosaicWork& with) { found = alternativesFor(with, chosen, kAlternatives); });
            return found;
        };
        searching_ = model_.session().run(
            {}, work,
            [this](std::vector<Match> found) {
                alternatives_ = std::move(found);
                emit changed();
            },
            [this](const QString& problem) { workspace_.notices.mention(problem); });
    }
    emit changed();
}

void TileEditor::reselect(bool another) {
    swapping_.abandon();
    hearing_.abandon();
    const std::vector<Tile>& tiles = model_.score().tiles;
    const auto remoteness = [this](const Tile& other) {
        return std::pair(other.layer != last_.layer, std::abs(other.time - last_.time));
    };
    const auto nearest = std::ranges::min_element(tiles, {}, remoteness);
    select(index_ && nearest != tiles.end() && !another ? std::optional<std::size_t>(nearest - tiles.begin())
                                                        : std::nullopt);
}

void TileEditor::hearInContext(std::optional<UnitId> unit) {
    constexpr double kContextSeconds = 0.5;
    if (!index_) {
        return;
    }
    const double from = std::max(0.0, last_.time - kContextSeconds);
    const Segment around{from, last_.time + last_.grain.length + kContextSeconds - from};
    const auto work = [score = model_.score(), index = *index_, unit, around](const Piece& piece,
                                                                              const MakeContext& context) {
        return renderingOf(
            excerptOfScore(unit ? withUnitSwappedIn(score, index, *unit, piece, context) : score, around), context);
    };
    hearing_ = model_.session().run({}, work, [this](const Rendering& heard) { workspace_.audition.playPiece(heard); });
}

void TileEditor::swapFor(UnitId unit) {
    if (!index_ || !workspace_.corpus().units().rowOf(unit)) {
        return;
    }
    const auto work = [score = model_.score(), index = *index_, unit](const Piece& piece, const MakeContext& context) {
        Score swapped = withUnitSwappedIn(score, index, unit, piece, context);
        swapped.tiles[index].locked = true; // a choice made by hand outlasts the next roll
        tidy(swapped);
        return swapped;
    };
    const auto done = [this](const Score& swapped) {
        model_.edit(tr("Swap Tile"), [&](EditedScore& edited) { edited.score = swapped; });
        if (!model_.session().player().playhead()) {
            hearInContext();
        }
    };
    swapping_ = model_.session().run(tr("Swap Tile"), work, done).atStake(Stake::Edit);
}

void TileEditor::change(const QString& step, const std::function<void(Tile&)>& change) {
    if (index_) {
        change(last_);
        model_.edit(step, [this, index = *index_](EditedScore& edited) { replaceTile(edited, index, last_); });
    }
}

void TileEditor::setLocked(bool locked) {
    if (index_) {
        model_.edit(locked ? tr("Lock Tile") : tr("Unlock Tile"),
                    [locked, index = *index_](EditedScore& edited) { smalti::setLocked(edited, index, locked); });
    }
}

void TileEditor::remove() {
    if (const std::optional<std::size_t> index = index_) {
        select(std::nullopt);
        model_.edit(tr("Delete Tile"), [&](EditedScore& edited) { removeTile(edited, *index); });
    }
}

} // namespace smalti
