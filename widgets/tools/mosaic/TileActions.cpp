#include "widgets/tools/mosaic/TileActions.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/tools/common/PiecePlayer.h"

#include <QKeyEvent>
#include <QMenu>
#include <QSettings>

#include <numeric>

namespace smalti {
namespace {

constexpr const char* kSnapSetting = "mosaic/snap";

void toggleIn(std::set<int>& layers, int layer) {
    if (layers.erase(layer) == 0) {
        layers.insert(layer);
    }
}

} // namespace

void toggleLayerMute(MosaicModel& model, int layer) {
    model.edit(TileActions::tr("Mute Layer"), [layer](EditedScore& edited) { toggleIn(edited.mix.muted, layer); });
}

void toggleLayerSolo(MosaicModel& model, int layer) {
    model.edit(TileActions::tr("Solo Layer"), [layer](EditedScore& edited) { toggleIn(edited.mix.soloed, layer); });
}

TileActions::TileActions(MosaicModel& model, TileEditor& editor, QWidget* parent)
    : QObject(parent), model_(model), editor_(editor), selection_(editor.selection()), menu_(new QMenu(parent)) {
    addArranging();
    menu_->addSeparator();
    addShaping();
    menu_->addSeparator();
    addMixing();

    loop_ = add(nullptr, tr("Loop"), "loop", Qt::Key_L, [this] { toggleLoop(); });
    loop_->setToolTip(
        tr("Play the selection, or else the whole piece, round and round. A drag in the ruler loops too"));
    loop_->setCheckable(true);
    snap_ =
        add(nullptr, tr("Snap"), "snap", Qt::Key_N, [this] { QSettings().setValue(kSnapSetting, snap_->isChecked()); });
    snap_->setToolTip(tr("Moves, trims, ranges and loops keep to the grid of beats"));
    snap_->setCheckable(true);
    snap_->setChecked(QSettings().value(kSnapSetting).toBool());

    connect(&selection_, &TileSelection::changed, this, &TileActions::enable);
    connect(&model, &MosaicModel::changed, this, &TileActions::enable);
    connect(&model.session().player(), &PiecePlayer::loopChanged, this, &TileActions::enable);
    enable();
}

QAction* TileActions::add(QMenu* menu, const QString& text, const QString& icon, const QKeySequence& key,
                          std::function<void()> act) {
    QAction* action = makeAction(this, text, icon, std::move(act), key);
    action->setShortcutContext(Qt::WidgetShortcut); // the window has its own use for some of these keys
    action->setShortcutVisibleInContextMenu(true);
    if (menu != nullptr) {
        menu->addAction(action);
    }
    all_ << action;
    return action;
}

void TileActions::addArranging() {
    selectAll_ = add(menu_, tr("Select &All Tiles"), {}, QKeySequence::SelectAll, [this] {
        TileIndices all(model_.score().tiles.size());
        std::iota(all.begin(), all.end(), 0);
        selection_.select(std::move(all));
    });
    add(menu_, tr("Select &No Tiles"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_A, [this] { selection_.select({}); });
    add(menu_, tr("&Copy Tiles"), {}, QKeySequence::Copy, [this] {
        editor_.copy();
        enable();
    });
    paste_ = add(menu_, tr("&Paste Tiles"), {}, QKeySequence::Paste, [this] { editor_.paste(cursor_); });
    add(menu_, tr("&Duplicate Tiles"), "duplicate", Qt::CTRL | Qt::Key_D, [this] { duplicate(); });
    add(menu_, tr("&Split Tiles"), "cut", Qt::Key_S, [this] { split(); });
    add(menu_, tr("D&elete Tiles"), "remove", Qt::Key_Delete,
        [this] { editor_.replace(tr("Delete Tiles"), [](const std::vector<Tile>&) { return std::vector<Tile>(); }); });
    QMenu* moves = menu_->addMenu(tr("Mo&ve Tiles"));
    add(moves, tr("&Earlier"), {}, Qt::SHIFT | Qt::Key_Left, [this] { editor_.move(-nudgeSeconds(), 0, false); });
    add(moves, tr("&Later"), {}, Qt::SHIFT | Qt::Key_Right, [this] { editor_.move(nudgeSeconds(), 0, false); });
    add(moves, tr("To the Layer &Above"), {}, Qt::CTRL | Qt::Key_Up, [this] { editor_.move(0, -1, false); });
    add(moves, tr("To the Layer &Below"), {}, Qt::CTRL | Qt::Key_Down, [this] { editor_.move(0, 1, false); });
    quantise_ = add(menu_, tr("&Quantise"), "tempo", Qt::Key_Q, [this] { quantiseTiles(); });
    quantise_->setToolTip(tr("Move the selected tiles, or else all of them, towards the grid"));
}

void TileActions::addShaping() {
    QMenu* steps = menu_->addMenu(tr("&Transpose Tiles"));
    const auto addStep = [&](const QString& text, const QKeySequence& key, double semitones) {
        add(steps, text, {}, key, [this, semitones] {
            const auto transpose = [semitones](Tile tile) { return transposedTile(std::move(tile), semitones); };
            editor_.change(tr("Transpose Tiles"), transpose, TileEditor::Then::Hear);
        });
    };
    addStep(tr("A Semitone &Up"), Qt::Key_Up, 1);
    addStep(tr("A Semitone &Down"), Qt::Key_Down, -1);
    addStep(tr("An &Octave Up"), Qt::SHIFT | Qt::Key_Up, 12);
    addStep(tr("An O&ctave Down"), Qt::SHIFT | Qt::Key_Down, -12);
    add(menu_, tr("&Reverse Tiles"), "back", Qt::Key_R, [this] { reverse(); });
    add(menu_, tr("Fade &In"), {}, Qt::Key_I, [this] { fade(true); });
    add(menu_, tr("Fade &Out"), {}, Qt::Key_O, [this] { fade(false); });
    roll_ = add(menu_, tr("Roll Tiles A&gain"), "again", Qt::Key_A, [this] { editor_.rollAgain(); });
}

void TileActions::addMixing() {
    lock_ = add(menu_, tr("Loc&k Tile"), "lock", Qt::Key_K, [this] { editor_.setLocked(!selection_.tile()->locked); });
    lock_->setToolTip(tr("A locked tile stays when the mosaic is made again. Editing a tile locks it"));
    mute_ = add(menu_, tr("&Mute Tile"), "mute", Qt::Key_M, [this] {
        editor_.change(tr("Mute Tile"), [muted = !selection_.tile()->muted](Tile tile) {
            tile.muted = muted;
            return tile;
        });
    });
    muteLayer_ = add(menu_, tr("Mute Its &Layer"), {}, Qt::SHIFT | Qt::Key_M,
                     [this] { toggleLayerMute(model_, selection_.tile()->layer); });
    soloLayer_ = add(menu_, tr("Solo Its La&yer"), {}, Qt::SHIFT | Qt::Key_S,
                     [this] { toggleLayerSolo(model_, selection_.tile()->layer); });
    for (QAction* action : {lock_, mute_, muteLayer_, soloLayer_}) {
        action->setCheckable(true);
    }
}

void TileActions::enable() {
    const Tile* tile = selection_.tile();
    const bool hasTiles = !model_.score().tiles.empty();
    const std::map<QAction*, bool> others{{selectAll_, hasTiles},
                                          {paste_, editor_.canPaste() && model_.session().piece().result.json},
                                          {roll_, tile != nullptr && model_.hasTarget()},
                                          {quantise_, hasTiles && model_.grid().exists()},
                                          {loop_, hasTiles},
                                          {snap_, model_.grid().exists()}};
    for (QAction* action : all_) {
        action->setEnabled(others.contains(action) ? others.at(action) : tile != nullptr);
    }
    lock_->setChecked(tile != nullptr && tile->locked);
    mute_->setChecked(tile != nullptr && tile->muted);
    muteLayer_->setChecked(tile != nullptr && model_.edited().mix.muted.contains(tile->layer));
    soloLayer_->setChecked(tile != nullptr && model_.edited().mix.soloed.contains(tile->layer));
    loop_->setChecked(model_.session().player().loop().has_value());
}

QAction* TileActions::actionFor(const QKeyEvent& event) const {
    const QKeySequence pressed(
        QKeyCombination(event.modifiers() & ~Qt::KeypadModifier, static_cast<Qt::Key>(event.key())));
    const auto found = std::ranges::find(all_, pressed, &QAction::shortcut);
    return found != all_.end() ? *found : nullptr;
}

double TileActions::snapped(double time) const {
    return snap_->isChecked() ? model_.grid().snapped(time) : time;
}

double TileActions::nudgeSeconds() const {
    constexpr double kFreeNudge = 0.01;
    return snap_->isChecked() && model_.grid().exists() ? model_.grid().stepSeconds() : kFreeNudge;
}

void TileActions::duplicate() {
    double seconds = selection_.extent().duration;
    if (const BeatGrid grid = model_.grid(); snap_->isChecked() && grid.exists()) {
        seconds = std::max(1.0, std::round(seconds / grid.stepSeconds())) * grid.stepSeconds();
    }
    editor_.move(seconds, 0, true);
}

void TileActions::split() {
    const bool atTheRange = selection_.range().has_value(); // which any edit is split at
    editor_.replace(tr("Split Tiles"), [&](const std::vector<Tile>& tiles) {
        const Segment extent = extentOf(tiles);
        const bool isUnderCursor = extent.onset + kShortestTile < cursor_ && cursor_ < extent.end() - kShortestTile;
        std::vector<Tile> parts;
        for (const Tile& tile : tiles) {
            const auto halves = splitTile(tile, isUnderCursor ? cursor_ : tile.time + tile.grain.length / 2);
            if (halves && !atTheRange) {
                parts.insert(parts.end(), halves->begin(), halves->end());
            } else {
                parts.push_back(tile);
            }
        }
        return parts;
    });
}

/// A range is turned round as a whole, and tiles that were picked each in its own place.
void TileActions::reverse() {
    const auto turn = [range = selection_.range()](Tile tile) {
        tile.time = range ? std::max(0.0, range->onset + range->end() - extentOf(tile).end()) : tile.time;
        return reversedTile(std::move(tile));
    };
    editor_.change(tr("Reverse Tiles"), turn, TileEditor::Then::Hear);
}

void TileActions::fade(bool in) {
    const auto shape = [when = selection_.extent(), in](Tile tile) { return fadedTile(std::move(tile), when, in); };
    editor_.change(in ? tr("Fade In") : tr("Fade Out"), shape, TileEditor::Then::Hear);
}

void TileActions::quantiseTiles() {
    // Whole tiles, since the parts that a range would cut off have no attack of their own.
    if (selection_.empty()) {
        selectAll_->trigger();
    } else if (selection_.range()) {
        selection_.select(selection_.indices());
    }
    editor_.change(tr("Quantise"), [grid = model_.grid()](Tile tile) { return grid.quantised(std::move(tile)); });
}

void TileActions::toggleLoop() {
    PiecePlayer& player = model_.session().player();
    Segment loop{0, model_.score().seconds};
    if (selection_.range() || selection_.indices().size() > 1) {
        const Segment extent = selection_.extent();
        const double onset = snapped(extent.onset);
        const double end = std::min(snapped(extent.end()), model_.score().seconds);
        loop = end > onset ? Segment{onset, end - onset} : extent;
    }
    player.setLoop(player.loop() ? std::nullopt : std::optional(loop));
}

} // namespace smalti
