#include "widgets/tools/mosaic/TilePanel.h"

#include "core/audio/dsp/Level.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/views/common/MatchList.h"

namespace smalti {
namespace {

constexpr Parameter kTileGain{"tile-gain",
                              "Tile gain"_tr,
                              "The tile's level, from that of its unit. Several tiles keep their balance"_tr,
                              Quantity::Decibels,
                              -60,
                              60,
                              0};
constexpr Parameter kTileFadeIn{
    "fade-in", "Fade in"_tr, "How long each selected tile takes to come in"_tr, Quantity::Milliseconds, 0, 10'000, 0};
constexpr Parameter kTileFadeOut{
    "fade-out", "Fade out"_tr, "How long each selected tile takes to die away"_tr, Quantity::Milliseconds, 0, 10'000,
    0};

} // namespace

TilePanel::TilePanel(Workspace& workspace, TileEditor& editor, Alternatives& alternatives, const TileActions& actions) {
    const TileSelection& selection = editor.selection();
    auto* list = new MatchList(workspace, tr("Alternatives"),
                               tr("Click to hear it in the tile's place, double-click to swap it in"));
    auto* gain = new ParameterControl(kTileGain);
    gain->setMinimumWidth(110);
    QAction* swap = makeAction(this, tr("Swap"), {},
                               [list, &alternatives] { alternatives.swapFor(list->currentUnit().value_or(UnitId{})); });
    swap->setToolTip(tr("Put the chosen alternative in the tile's place"));
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(list, 1);
    column->addLayout(makeRow(
        {makeButton(swap, Qt::ToolButtonTextOnly), makeButton(actions.lock()), makeButton(actions.mute()), gain}));
    column->addLayout(makeRow({makeLabel(tr("Fades")), nullptr, makeFadeControl(editor, kTileFadeIn, &Grain::fadeIn),
                               makeFadeControl(editor, kTileFadeOut, &Grain::fadeOut)}));
    setFixedWidth(300);

    connect(list, &MatchList::picked, this, [&alternatives](const Match& match) { alternatives.hear(match.unit); });
    connect(list, &MatchList::taken, this, [&alternatives](const Match& match) { alternatives.swapFor(match.unit); });
    connect(list, &QTreeWidget::currentItemChanged, swap,
            [swap](const QTreeWidgetItem* item) { swap->setEnabled(item != nullptr); });
    connect(gain, &ParameterControl::edited, this, [&editor, &selection](double decibels) {
        const double shown = selection.tile() != nullptr ? selection.tile()->grain.gain : 0;
        editor.change(tr("Change Tile's Gain"), [shown, wanted = dbToGain(decibels)](Tile tile) {
            tile.grain.gain = std::min(dbToGain(kTileGain.max), shown > 0 ? tile.grain.gain * wanted / shown : wanted);
            return tile;
        });
    });
    // Its room is kept even with no tile, so that the lanes do not move under the mouse at the first click.
    const auto follow = [=, &selection, &alternatives] {
        const int count = static_cast<int>(selection.indices().size());
        if (count > 1) {
            list->setHint(
                tr("%Ln tile(s) selected. Right-click them, or open Tiles, for what can be done.", nullptr, count));
        } else {
            list->setHint(count == 1 ? tr("Ctrl+drag a unit from the map onto the tile to swap it in.")
                                     : tr("Click a tile for its alternatives. Shift+drag selects many, and a drag "
                                          "along the target selects a range of time."));
        }
        list->setMatches(alternatives.matches());
        swap->setEnabled(false);
        gain->setEnabled(count > 0);
        gain->setValue(count > 0 ? powerToDb(std::pow(selection.tile()->grain.gain, 2)) : 0);
    };
    follow();
    connect(&alternatives, &Alternatives::changed, this, follow);
}

QWidget* TilePanel::makeFadeControl(TileEditor& editor, const Parameter& parameter, double Grain::* fade) {
    auto* control = new ParameterControl(parameter);
    control->showNumberOnly();
    connect(control, &ParameterControl::edited, this, [&editor, fade](double milliseconds) {
        editor.change(tr("Change Tile's Fade"), [=](Tile tile) {
            tile.grain.*fade = std::min(tile.grain.length, milliseconds / 1000);
            return tile;
        });
    });
    const auto follow = [control, fade, &selection = editor.selection()] {
        control->setEnabled(!selection.empty());
        control->setValue(selection.empty() ? 0 : 1000 * (selection.tile()->grain.*fade));
    };
    follow();
    connect(&editor.selection(), &TileSelection::changed, this, follow);
    return control;
}

} // namespace smalti
