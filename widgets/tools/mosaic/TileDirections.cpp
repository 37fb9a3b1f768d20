#include "widgets/tools/mosaic/TileDirections.h"

#include <QScopedValueRollback>

namespace smalti {
namespace {

bool isPlainlyFixed(const DirectionSettings& settings) {
    return settings.directionSource() == DirectionSource::Fixed && settings.azimuthSpread == 0 &&
           settings.elevationSpread == 0;
}

} // namespace

TileDirections::TileDirections(Workspace& workspace, MosaicModel& model, TileEditor& editor, SpacePanel& panel)
    : QObject(&panel), workspace_(workspace), model_(model), editor_(editor), panel_(panel) {
    panel.followTilesOf(model.session());
    connect(&model.session(), &ToolSession::pieceChanged, this, &TileDirections::follow);
    connect(&editor.selection(), &TileSelection::changed, this, &TileDirections::follow);
    connect(&panel, &SpacePanel::edited, this, &TileDirections::apply);
}

bool TileDirections::editsTiles() const {
    const bool isPerformance = model_.session().piece().kind != mosaicKind().key;
    return !editor_.selection().empty() || (isPerformance && !model_.score().tiles.empty());
}

void TileDirections::follow() {
    const TileSelection& selection = editor_.selection();
    const QString whole = editsTiles() ? tr("Turns all tiles") : QString();
    panel_.setSubject(selection.empty() ? whole
                                        : tr("%Ln tile(s)", nullptr, static_cast<int>(selection.indices().size())));
    if (!editsTiles()) {
        panel_.showDirectionsOf(model_.session().piece());
    } else if (!applying_) { // or a descriptor could never be chosen after its source, nor a path drawn
        const std::optional<Aim>& aim =
            (selection.empty() ? model_.score().tiles.front() : *selection.tile()).grain.aim;
        panel_.showDirections({aim ? DirectionSettings{.direction = static_cast<double>(DirectionSource::Fixed),
                                                       .azimuth = std::remainder(aim->azimuth, 360),
                                                       .elevation = aim->elevation,
                                                       .width = aim->width}
                                   : DirectionSettings()});
    }
    shown_ = panel_.directions();
}

void TileDirections::direct(std::span<Tile> tiles, const Directions& directions) const {
    const DirectionSettings& before = shown_.settings;
    const DirectionSettings& after = directions.settings;
    if (!isPlainlyFixed(before) || !isPlainlyFixed(after)) {
        directTiles(tiles, directions, workspace_.corpus(), workspace_.map.places(), model_.session().piece().seed);
        return;
    }
    // The panel shows one tile's, and the others keep what has not been changed. A whole performance is turned, but
    // selected tiles go to where they are sent.
    const bool gathers = !editor_.selection().empty() && after.azimuth != before.azimuth;
    for (Tile& tile : tiles) {
        const Aim own = tile.grain.aim.value_or(Aim{before.azimuth, before.elevation, before.width});
        tile.grain.aim = {gathers ? after.azimuth : std::remainder(own.azimuth + after.azimuth - before.azimuth, 360),
                          after.elevation != before.elevation ? after.elevation : own.elevation,
                          after.width != before.width ? after.width : own.width};
    }
}

void TileDirections::apply() {
    const QScopedValueRollback applying(applying_, true);
    const Directions directions = panel_.directions();
    if (!editsTiles()) {
        panel_.redirectPieceOf(model_.session());
    } else if (editor_.selection().empty()) {
        model_.edit(SpacePanel::step(), [&](EditedScore& edited) { direct(edited.score.tiles, directions); });
    } else {
        const auto replace = [&](std::vector<Tile> tiles) {
            direct(tiles, directions);
            return tiles;
        };
        editor_.replace(SpacePanel::step(), replace, TileEditor::Then::Hear);
    }
    shown_ = panel_.directions();
}

} // namespace smalti
