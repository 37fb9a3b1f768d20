#include "widgets/tools/mosaic/MosaicLanes.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/session/DragData.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

#include <numeric>

namespace smalti {

MosaicLanes::MosaicLanes(Workspace& workspace, const MosaicModel& model, TileEditor& editor, Alternatives& alternatives,
                         TileActions& actions, QMenu* unitMenu)
    : LanesView(workspace, model, editor.selection()), model_(model), player_(model.session().player()),
      editor_(editor), selection_(editor.selection()), alternatives_(alternatives), actions_(actions),
      unitMenu_(unitMenu) {
    setAccessibleName(tr("Mosaic"));
    setAcceptDrops(true);
    connect(&model, &MosaicModel::tilesChanged, this, [this] {
        drag_.reset(); // it knows a tile by its place
        dropTile_.reset();
    });
}

std::optional<std::size_t> MosaicLanes::tileAt(QPointF position) const {
    const std::vector<Tile>& tiles = model_.score().tiles;
    const auto isUnder = [&](const Tile& tile) {
        return rectOfTile(tile).adjusted(-0.5, 0, 0.5, 1).contains(position);
    };
    if (selection_.tile() != nullptr && isUnder(*selection_.tile())) {
        return selection_.current();
    }
    const auto later = std::ranges::upper_bound(tiles, timeAt(position.x() + 1), {}, &Tile::time);
    const auto found = std::find_if(std::make_reverse_iterator(later), tiles.rend(), isUnder);
    return found == tiles.rend() ? std::nullopt : std::optional<std::size_t>(tiles.rend() - found - 1);
}

MosaicLanes::Grip MosaicLanes::gripAt(QPointF position) const {
    constexpr double kEdge = 5;
    if (position.y() < tileLane().top()) {
        return position.y() < body().top() ? Grip::Loop : Grip::Range;
    }
    const std::optional<std::size_t> index = tileAt(position);
    if (!index) {
        return Grip::Band;
    }
    const QRectF area = rectOfTile(model_.score().tiles[*index]);
    if (area.width() < 3 * kEdge || std::min(position.x() - area.left(), area.right() - position.x()) > kEdge) {
        return Grip::Body;
    }
    return position.x() < area.center().x() ? Grip::Start : Grip::End;
}

Segment MosaicLanes::spanOf(const Drag& drag) const {
    const auto timeOf = [this](QPointF point) {
        return std::clamp(actions_.snapped(timeAt(point.x())), 0.0, length());
    };
    return {std::min(timeOf(drag.from), timeOf(drag.to)), std::abs(timeOf(drag.to) - timeOf(drag.from))};
}

double MosaicLanes::shiftOf(const Drag& drag) const {
    const Tile& tile = model_.score().tiles[drag.tile.value_or(0)];
    double held = drag.grip == Grip::End ? extentOf(tile).end() : attackOf(tile);
    held = drag.grip == Grip::Body && selection_.range() ? selection_.extent().onset : held;
    return actions_.snapped(held + timeAt(drag.to.x()) - timeAt(drag.from.x())) - held;
}

int MosaicLanes::layersOf(const Drag& drag) const {
    const auto layerAt = [this](QPointF point) {
        const double layer = std::floor((point.y() - tileLane().top()) / tileLane().height() * model_.layers());
        return std::clamp(static_cast<int>(layer), 0, model_.layers()); // under the last, a new one begins
    };
    return layerAt(drag.to) - layerAt(drag.from);
}

Tile MosaicLanes::dragged(Tile tile, const Drag& drag) const {
    const double shift = shiftOf(drag);
    const double end = extentOf(tile).end();
    if (drag.grip == Grip::Body) {
        tile.time = std::max(0.0, tile.time + shift);
        tile.layer = std::max(0, tile.layer + layersOf(drag));
        return tile;
    }
    const double onset = drag.grip == Grip::Start ? std::min(tile.time + shift, end - kShortestTile) : tile.time;
    return trimmedTile(tile, {onset, (drag.grip == Grip::End ? end + shift : end) - onset});
}

void MosaicLanes::paintMotion(QPainter& painter) {
    const auto isDragging = [this](Grip grip) { return drag_ && drag_->moved && drag_->grip == grip; };
    if (const std::optional<Segment> loop = isDragging(Grip::Loop) ? spanOf(*drag_) : player_.loop()) {
        painter.fillRect(rectOf(*loop, {0, 0, width(), body().top()}), withAlpha(theme().accent, 90));
        painter.fillRect(rectOf(*loop, body()), withAlpha(theme().accent, 25));
    }
    if (const std::optional<Segment> range = isDragging(Grip::Range) ? spanOf(*drag_) : selection_.range()) {
        painter.setPen(theme().text);
        painter.fillRect(rectOf(*range, body()), withAlpha(theme().text, 60));
        painter.drawRect(rectOf(*range, body().adjusted(0, 0, 0, -1)));
    } else if (hasFocus() && length() > 0) {
        painter.setPen(QPen(theme().text, 1, Qt::DotLine));
        painter.drawLine(QLineF(xOf(actions_.cursor()), body().top(), xOf(actions_.cursor()), height()));
    }
    LanesView::paintMotion(painter);
    painter.setPen(QPen(theme().text, 2));
    if (dropTile_) {
        painter.drawRect(rectOfTile(model_.score().tiles.at(*dropTile_)));
    } else if (drag_ && drag_->moved) {
        paintDrag(painter, *drag_);
    }
}

void MosaicLanes::paintDrag(QPainter& painter, const Drag& drag) const {
    constexpr std::size_t kMostOutlines = 300;
    if (drag.grip == Grip::Band) {
        painter.setPen(QPen(theme().text, 1, Qt::DashLine));
        painter.drawRect(QRectF(drag.from, drag.to).normalized());
    } else if (drag.grip == Grip::Body && (selection_.range() || selection_.indices().size() > kMostOutlines)) {
        painter.drawRect(rectOf({selection_.extent().onset + shiftOf(drag), selection_.extent().duration}, tileLane()));
    } else if (drag.grip != Grip::Loop && drag.grip != Grip::Range) {
        for (const std::size_t index : selection_.indices()) {
            painter.drawRect(rectOfTile(dragged(model_.score().tiles[index], drag)));
        }
    }
}

void MosaicLanes::mousePressEvent(QMouseEvent* event) {
    TimelineView::mousePressEvent(event);
    if (event->button() != Qt::LeftButton || length() == 0) {
        return;
    }
    Drag drag{gripAt(event->position()), event->position(), event->position(), tileAt(event->position()),
              event->modifiers()};
    if (drag.tile && drag.modifiers.testFlag(Qt::ShiftModifier)) {
        drag.grip = Grip::Band;
    } else if (drag.tile && !drag.modifiers.testFlag(Qt::ControlModifier) && !selection_.contains(*drag.tile)) {
        selection_.select({*drag.tile});
    }
    actions_.setCursor(timeAt(event->position().x()));
    drag_ = drag;
    update();
}

void MosaicLanes::mouseMoveEvent(QMouseEvent* event) {
    TimelineView::mouseMoveEvent(event);
    if (!drag_) {
        showTip(event->position());
        return;
    }
    drag_->to = event->position();
    if (!drag_->moved && (drag_->to - drag_->from).manhattanLength() > 4) {
        drag_->moved = true;
        const bool trims = drag_->grip == Grip::Start || drag_->grip == Grip::End;
        if (drag_->tile && drag_->grip != Grip::Band &&
            (!selection_.contains(*drag_->tile) || (trims && selection_.range()))) {
            selection_.select({*drag_->tile});
        }
    }
    update();
}

void MosaicLanes::showTip(QPointF position) {
    const Grip grip = gripAt(position);
    setCursor(grip == Grip::Start || grip == Grip::End ? Qt::SplitHCursor : Qt::ArrowCursor);
    if (const std::optional<std::size_t> index = tileAt(position)) {
        const Tile& tile = model_.score().tiles[*index];
        const QString name = keptName(model_.score().sources.at(tile.node).name);
        setToolTip(
            plainTip(tile.grain.transposition != 1 ? name + ", " + semitonesText(tile.grain.transposition) : name));
    } else if (grip == Grip::Loop) {
        setToolTip(tr("Click to play from here, or drag to loop"));
    } else {
        setToolTip(grip == Grip::Range ? tr("Click to hear the target, or drag to select a range of time") : QString());
    }
}

void MosaicLanes::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt)) {
        drag->moved ? finishDrag(*drag) : finishClick(*drag);
        update();
    }
}

void MosaicLanes::finishClick(const Drag& drag) {
    const double time = timeAt(drag.from.x());
    if (drag.grip == Grip::Loop) {
        player_.setLoop(std::nullopt);
        player_.play(time);
    } else if (!drag.tile) {
        selection_.select({});
        if (drag.grip == Grip::Range) {
            player_.playSource(time);
        }
    } else if (drag.modifiers.testFlag(Qt::ControlModifier)) {
        selection_.toggle(*drag.tile);
    } else if (drag.modifiers.testFlag(Qt::ShiftModifier)) {
        selectBetween(selection_.current().value_or(*drag.tile), *drag.tile);
    } else {
        if (selection_.indices().size() > 1 || selection_.range()) {
            selection_.select({*drag.tile});
        }
        if (!player_.playhead()) {
            editor_.hearInContext();
        }
    }
}

void MosaicLanes::finishDrag(const Drag& drag) {
    constexpr double kShortestLoop = 0.05;
    const Segment span = spanOf(drag);
    if (drag.grip == Grip::Loop) {
        player_.setLoop(Segment{span.onset, std::max(kShortestLoop, span.duration)});
    } else if (drag.grip == Grip::Range) {
        span.duration > 0 ? selection_.selectRange(span) : selection_.select({});
    } else if (drag.grip == Grip::Band) {
        const QRectF band = QRectF(drag.from, drag.to).normalized().adjusted(0, 0, 1, 1);
        TileIndices within(model_.score().tiles.size());
        std::iota(within.begin(), within.end(), 0);
        std::erase_if(within, [&](std::size_t i) { return !band.intersects(rectOfTile(model_.score().tiles[i])); });
        selection_.select(std::move(within));
    } else if (drag.grip == Grip::Body) {
        editor_.move(shiftOf(drag), layersOf(drag), drag.modifiers.testFlag(Qt::ControlModifier));
    } else {
        editor_.change(tr("Trim Tiles"), [&](Tile tile) { return dragged(std::move(tile), drag); });
    }
}

/// In time and in layers, as the corners of a box.
void MosaicLanes::selectBetween(std::size_t one, std::size_t other) {
    const std::vector<Tile>& tiles = model_.score().tiles;
    const auto [top, bottom] = std::minmax(tiles[one].layer, tiles[other].layer);
    TileIndices between;
    for (std::size_t i = std::min(one, other); i <= std::max(one, other); ++i) {
        if (top <= tiles[i].layer && tiles[i].layer <= bottom) {
            between.push_back(i);
        }
    }
    selection_.select(std::move(between), one);
}

void MosaicLanes::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() == QContextMenuEvent::Mouse) {
        actions_.setCursor(timeAt(event->pos().x()));
        if (const std::optional<std::size_t> index = tileAt(event->pos()); index && !selection_.contains(*index)) {
            selection_.select({*index});
        }
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(actions_.menu()->actions());
    if (!selection_.empty()) {
        menu->addSeparator();
        menu->addMenu(tr("Its &Unit"))->addActions(unitMenu_->actions());
    }
    menu->popup(event->globalPos());
}

bool MosaicLanes::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && length() > 0 &&
        actions_.actionFor(*static_cast<QKeyEvent*>(event)) != nullptr) {
        event->accept();
        return true;
    }
    return LanesView::event(event);
}

void MosaicLanes::keyPressEvent(QKeyEvent* event) {
    const std::size_t count = model_.score().tiles.size();
    if (QAction* action = actions_.actionFor(*event)) {
        action->trigger(); // which does nothing while it is disabled
    } else if (count > 0 && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)) {
        const std::optional<std::size_t> index = selection_.current();
        selection_.select({index ? (*index + (event->key() == Qt::Key_Right ? 1 : count - 1)) % count : 0});
        actions_.setCursor(attackOf(*selection_.tile()));
        reveal(selection_.tile()->time);
        editor_.hearInContext();
    } else {
        LanesView::keyPressEvent(event);
    }
}

void MosaicLanes::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(draggedUnit(event->mimeData()).has_value()); // anything else goes on to the panel
}

void MosaicLanes::dragMoveEvent(QDragMoveEvent* event) {
    dropTile_ = tileAt(event->position());
    event->setAccepted(dropTile_.has_value());
    update();
}

void MosaicLanes::dragLeaveEvent(QDragLeaveEvent* /*event*/) {
    dropTile_.reset();
    update();
}

void MosaicLanes::dropEvent(QDropEvent* event) {
    dropTile_.reset();
    if (const std::optional<std::size_t> index = tileAt(event->position())) {
        selection_.select({*index});
        alternatives_.swapFor(draggedUnit(event->mimeData()).value_or(UnitId{}));
        event->accept();
    }
}

} // namespace smalti
