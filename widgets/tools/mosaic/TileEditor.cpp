#include "widgets/tools/mosaic/TileEditor.h"

#include "core/score/Sources.h"
#include "core/tools/mosaic/Reroll.h"
#include "widgets/tools/common/PiecePlayer.h"

namespace smalti {

TileEditor::TileEditor(Workspace& workspace, MosaicModel& model)
    : QObject(&model), workspace_(workspace), model_(model), selection_(new TileSelection(workspace, model)) {
    connect(&model, &MosaicModel::tilesChanged, this, [this] { rolling_.abandon(); });
    connect(&workspace.audition, &Audition::stopped, this, [this] { hearing_.abandon(); });
}

Segment TileEditor::contextOf(Segment when) {
    constexpr double kContextSeconds = 0.5;
    constexpr double kLongestListen = 30;
    const double from = std::max(0.0, when.onset - kContextSeconds);
    return {from, std::min(kLongestListen, when.end() + kContextSeconds - from)};
}

void TileEditor::hearInContext() {
    if (!selection_->empty()) {
        hear(model_.edited(), contextOf(selection_->extent()));
    }
}

void TileEditor::hear(const EditedScore& edited, Segment when) {
    hearing_.abandon();
    if (!model_.session().player().playPart(edited.score, edited.mix, when)) {
        Score part = excerptOfScore(edited.score, when);
        edited.mix.applyTo(part);
        hearing_ = model_.session().run(
            {}, [part](const Piece&, const MakeContext& context) { return renderingOf(part, context); },
            [this](const Rendering& heard) { workspace_.audition.playPiece(heard); });
    }
}

TileEditor::Outcome TileEditor::begin() const {
    Outcome outcome{model_.edited(), selection_->indices()};
    if (const std::optional<Segment> range = selection_->range()) {
        outcome.selected = isolateRange(outcome.edited.score, *range);
        holdRange(outcome.edited, *range);
    }
    return outcome;
}

void TileEditor::take(const QString& step, Outcome outcome, Then then, std::optional<Segment> range) {
    std::vector<Tile> tiles = tilesAt(outcome.edited.score, outcome.selected);
    if (then == Then::Hear && !tiles.empty() && !model_.session().player().playhead()) {
        hear(outcome.edited, contextOf(extentOf(tiles)));
    }
    selection_->expect(std::move(tiles), range);
    model_.replace(step, std::move(outcome.edited));
}

void TileEditor::replace(const QString& step, const Replace& replace, Then then) {
    if (!selection_->empty()) {
        Outcome outcome = begin();
        outcome.selected =
            replaceTiles(outcome.edited, outcome.selected, replace(tilesAt(outcome.edited.score, outcome.selected)));
        take(step, std::move(outcome), then, selection_->range());
    }
}

void TileEditor::change(const QString& step, const std::function<Tile(Tile)>& change, Then then) {
    const auto changeEach = [&change](std::vector<Tile> tiles) {
        std::ranges::transform(tiles, tiles.begin(), change);
        return tiles;
    };
    replace(step, changeEach, then);
}

void TileEditor::move(double seconds, int layers, bool copy) {
    if (selection_->empty()) {
        return;
    }
    Outcome outcome = begin();
    std::vector<Tile> tiles = tilesAt(outcome.edited.score, outcome.selected);
    const auto [lowest, highest] = std::ranges::minmax(tiles, {}, &Tile::layer);
    const Segment extent = extentOf(tiles);
    seconds = std::clamp(seconds, -extent.onset, std::max(0.0, kLongestScoreSeconds - 1 - extent.end()));
    layers = std::clamp(layers, -lowest.layer, kLastLayer - highest.layer);
    for (Tile& tile : tiles) {
        tile.time = std::max(0.0, tile.time + seconds);
        tile.layer += layers;
    }
    if (copy) {
        outcome = {model_.edited()}; // the originals are not even split
    }
    std::optional<Segment> range = selection_->range();
    if (range) {
        range->onset = std::max(0.0, range->onset + seconds);
        replaceTiles(outcome.edited, std::exchange(outcome.selected, {}), {});
        clearRange(outcome.edited, *range);
    }
    const int count = static_cast<int>(tiles.size());
    outcome.selected = replaceTiles(outcome.edited, outcome.selected, std::move(tiles));
    take(copy ? tr("Copy %Ln Tile(s)", nullptr, count) : tr("Move %Ln Tile(s)", nullptr, count), std::move(outcome),
         Then::Nothing, range);
}

void TileEditor::copy() {
    const Outcome outcome = begin();
    clipboard_ = {.sources = outcome.edited.score.sources, .tiles = tilesAt(outcome.edited.score, outcome.selected)};
    if (clipboard_.tiles.empty()) {
        return;
    }
    const double start = clipboard_.tiles.front().time;
    clipboardLead_ = (selection_->range() ? selection_->extent().onset : attackOf(clipboard_.tiles.front())) - start;
    clipboard_.seconds = selection_->range().value_or(Segment()).duration;
    for (Tile& tile : clipboard_.tiles) {
        tile.time -= start;
    }
}

void TileEditor::paste(double time) {
    Outcome outcome{model_.edited()};
    std::optional<Segment> range;
    if (clipboard_.seconds > 0) {
        clearRange(outcome.edited, range.emplace(Segment{time, clipboard_.seconds}));
    }
    std::vector<Tile> tiles = clipboard_.tiles;
    for (Tile& tile : tiles) {
        tile.time += std::max(0.0, time - clipboardLead_);
        tile.node = enterSource(outcome.edited.score, tile.node, clipboard_.sources.at(tile.node));
    }
    outcome.selected = replaceTiles(outcome.edited, {}, std::move(tiles));
    take(tr("Paste Tiles"), std::move(outcome), Then::Hear, range);
}

void TileEditor::rollAgain() {
    if (selection_->empty() || !model_.hasTarget()) {
        return;
    }
    const auto work = [before = begin(), roll = ++rolls_](const Piece& piece, const MakeContext& context) {
        Outcome outcome = before;
        withMosaicWork(piece, context, [&](const MosaicWork& with) {
            outcome.selected = smalti::rollAgain(with, outcome.edited, before.selected, roll);
        });
        return outcome;
    };
    const auto done = [this, range = selection_->range()](Outcome outcome) {
        take(tr("Roll Tiles Again"), std::move(outcome), Then::Hear, range);
    };
    rolling_ = model_.session().run(tr("Roll Tiles Again"), work, done).atStake(Stake::Edit);
}

void TileEditor::setLocked(bool locked) {
    Outcome outcome{model_.edited(), selection_->indices()};
    smalti::setLocked(outcome.edited, outcome.selected, locked);
    take(locked ? tr("Lock Tiles") : tr("Unlock Tiles"), std::move(outcome), Then::Nothing, selection_->range());
}

} // namespace smalti
