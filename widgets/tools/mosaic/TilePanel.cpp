#include "widgets/tools/mosaic/TilePanel.h"

#include "core/audio/dsp/Level.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/views/common/MatchList.h"

namespace smalti {

TilePanel::TilePanel(Workspace& workspace, TileEditor& editor) {
    static constexpr Parameter kTileGain{
        "tile-gain", "Tile gain"_tr, "The tile's level, from that of its unit"_tr, Quantity::Decibels, -60, 60, 0};
    auto* list = new MatchList(workspace, tr("Alternatives"),
                               tr("Click to hear it in the tile's place, double-click to swap it in"));
    auto* gain = new ParameterControl(kTileGain);
    gain->setMinimumWidth(110);
    QAction* swap =
        makeAction(this, tr("Swap"), {}, [list, &editor] { editor.swapFor(list->currentUnit().value_or(UnitId{})); });
    swap->setToolTip(tr("Put the chosen alternative in the tile's place"));
    QAction* lock = makeAction(this, tr("Lock Tile"), "lock",
                               [&editor] { editor.setLocked(editor.tile() != nullptr && !editor.tile()->locked); });
    QAction* mute = makeAction(this, tr("Mute Tile"), "mute", [&editor] {
        editor.change(tr("Mute Tile"), [](Tile& tile) { tile.muted = !tile.muted; });
    });
    lock->setToolTip(tr("A locked tile stays when the mosaic is made again. Editing a tile locks it"));
    lock->setCheckable(true);
    mute->setCheckable(true);
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(list, 1);
    column->addLayout(makeRow({makeButton(swap, Qt::ToolButtonTextOnly), makeButton(lock), makeButton(mute), gain}));
    setFixedWidth(300);

    connect(list, &MatchList::picked, &editor, [&editor](const Match& match) { editor.hearInContext(match.unit); });
    connect(list, &MatchList::taken, &editor, [&editor](const Match& match) { editor.swapFor(match.unit); });
    connect(list, &QTreeWidget::currentItemChanged, swap,
            [swap](const QTreeWidgetItem* item) { swap->setEnabled(item != nullptr); });
    connect(gain, &ParameterControl::edited, &editor, [&editor](double decibels) {
        editor.change(tr("Change Tile's Gain"), [decibels](Tile& tile) { tile.grain.gain = dbToGain(decibels); });
    });
    // Its room is kept even with no tile, so that the lanes do not move under the mouse at the first click.
    const auto follow = [=, &editor] {
        const Tile shown = editor.tile() != nullptr ? *editor.tile() : Tile();
        list->setHint(editor.tile() != nullptr
                          ? tr("Ctrl+drag a unit from the map onto the tile to swap it in.")
                          : tr("Click a tile for its alternatives. Drag it to move it, or its ends to trim it."));
        list->setMatches(editor.alternatives());
        swap->setEnabled(false);
        lock->setEnabled(editor.tile() != nullptr);
        mute->setEnabled(editor.tile() != nullptr);
        gain->setEnabled(editor.tile() != nullptr);
        lock->setChecked(shown.locked);
        mute->setChecked(shown.muted);
        gain->setValue(powerToDb(shown.grain.gain * shown.grain.gain));
    };
    follow();
    connect(&editor, &TileEditor::changed, this, follow);
}

} // namespace smalti
