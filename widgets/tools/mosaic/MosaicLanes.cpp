#include "widgets/tools/mosaic/MosaicLanes.h"

#include "core/tools/mosaic/TileEdits.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/session/DragData.h"

#include <QMouseEvent>
#include <QPainter>

namespace smalti {

MosaicLanes::MosaicLanes(Workspace& workspace, const MosaicModel& model, TileEditor& editor)
    : workspace_(workspace), model_(model), player_(model.session().player()), editor_(editor) {
    setAccessibleName(tr("Mosaic"));
    setAcceptDrops(true);
    connect(&model, &MosaicModel::tilesChanged, this, [this] {
        layers_ = 1;
        for (const Tile& tile : model_.score().tiles) {
            layers_ = std::max(layers_, tile.layer + 1);
        }
        setLength(model_.score().seconds);
    });
    connect(&model, &MosaicModel::changed, this, &MosaicLanes::redraw);
    connect(&workspace.map, &MapModel::changed, this, &MosaicLanes::redraw);
    connect(&workspace.selection, &Selection::changed, this, &MosaicLanes::redraw);
    connect(&editor, &TileEditor::changed, this, qOverload<>(&QWidget::update));
    connect(&workspace.audition, &Audition::advanced, this, qOverload<>(&QWidget::update));
}

QRect MosaicLanes::targetLane() const {
    // A performance has no target, so its tiles get all the room.
    return body().adjusted(0, 2, 0, model_.hasTarget() ? -body().height() * 3 / 5 - 2 : -body().height() - 2);
}

QRect MosaicLanes::tileLane() const {
    return body().adjusted(0, std::max(0, targetLane().height()) + 6, 0, -3);
}

QRectF MosaicLanes::rectOfTile(const Tile& tile) const {
    const QRectF area = rectOf({tile.time, tile.grain.length}, tileLane());
    const double height = area.height() / layers_;
    return {area.left(), area.top() + tile.layer * height, area.width(), height - 1};
}

void MosaicLanes::paintContent(QPainter& painter) {
    const ToolSession& session = model_.session();
    if (!session.piece().result.json) {
        painter.setPen(QPen(theme().line, 1.5, Qt::DashLine));
        painter.drawRoundedRect(rect().adjusted(8, 8, -8, -8), 8, 8);
        const QString hint = tr("Drop a sound file here, or drag one from the Sounds list, and Smalti "
                                "rebuilds it from the units on the map.");
        paintEmptyHint(painter, rect(), session.busy() ? tr("Matching…") : hint);
        return;
    }
    painter.setPen(theme().untagged);
    if (model_.target()) {
        model_.target()->paint(painter, targetLane(), shown());
    } else if (const std::vector<PieceInput>& inputs = session.piece().inputs;
               !inputs.empty() && inputs.front().sound &&
               !seemsPresent(located(workspace_.corpus(), *inputs.front().sound).file)) {
        paintEmptyHint(painter, targetLane(),
                       tr("The target %1 is gone. The mosaic still plays.").arg(toQt(inputs.front().name)));
    }
    for (std::size_t i = 0; i < model_.score().tiles.size(); ++i) {
        paintTile(painter, i);
    }
    if (const std::optional<Peaks>& rendered = model_.rendered(); rendered && layers_ == 1) {
        painter.setPen(withAlpha(theme().canvas, 130));
        rendered->paint(painter, tileLane().adjusted(0, 3, 0, -3), shown());
    }
}

void MosaicLanes::paintTile(QPainter& painter, std::size_t index) const {
    const Tile& tile = model_.score().tiles[index];
    QRectF area = rectOfTile(tile);
    if (area.width() <= 0) {
        return;
    }
    if (area.width() > 4) {
        painter.fillRect(QRectF(area.left() - 0.5, area.top(), 1, area.height()), theme().canvas);
        area.adjust(0.5, 0, -0.5, 0);
    }
    painter.fillRect(area, tile.muted ? QBrush(theme().quietText, Qt::BDiagPattern)
                                      : QBrush(workspace_.map.colourOf(tile.unit)));
    if (workspace_.selection.contains(tile.unit)) {
        painter.fillRect(QRectF(area.left(), area.bottom() - 2, area.width(), 2), theme().text);
    }
    if (tile.locked) {
        const QRect badge = QRectF(area.topLeft(), QSizeF(14, 14).boundedTo(area.size())).toRect();
        painter.fillRect(badge, theme().canvas);
        svgIcon("lock").paint(&painter, badge);
    }
}

void MosaicLanes::paintMotion(QPainter& painter) {
    const std::optional<double> now = player_.playhead();
    for (const Tile& tile : model_.score().tiles) {
        if (now ? !tile.muted && tile.time <= *now && *now < tile.time + tile.grain.length
                : workspace_.audition.sounds(tile.unit)) {
            painter.fillRect(rectOfTile(tile), withAlpha(theme().sounding, 170));
        }
    }
    const bool looping = drag_ && drag_->grip == Grip::Loop;
    if (const std::optional<Segment> loop =
            looping ? Segment{std::min(drag_->from, drag_->to), std::abs(drag_->to - drag_->from)} : player_.loop()) {
        painter.fillRect(rectOf(*loop, rect()), withAlpha(theme().accent, 40));
        painter.fillRect(rectOf(*loop, {0, 0, width(), 3}), theme().accent);
    }
    painter.setPen(QPen(theme().text, 2));
    if (dropTile_) {
        painter.drawRect(rectOfTile(model_.score().tiles.at(*dropTile_)));
    } else if (const Tile* tile = editor_.tile()) {
        painter.drawRect(rectOfTile(drag_ && drag_->moved && !looping ? dragged(*tile, *drag_) : *tile));
    }
    paintPlayhead(painter, player_.sourcePlayhead(), targetLane());
    paintPlayhead(painter, now, rect());
}

std::optional<std::size_t> MosaicLanes::tileAt(QPointF position) const {
    const std::vector<Tile>& tiles = model_.score().tiles;
    if (editor_.tile() != nullptr && rectOfTile(*editor_.tile()).contains(position)) {
        return editor_.index();
    }
    const auto found = std::find_if(tiles.rbegin(), tiles.rend(),
                                    [&](const Tile& tile) { return rectOfTile(tile).contains(position); });
    return found == tiles.rend() ? std::nullopt : std::optional<std::size_t>(tiles.rend() - found - 1);
}

MosaicLanes::Grip MosaicLanes::gripAt(QPointF position) const {
    constexpr double kEdge = 5;
    const std::optional<std::size_t> index = tileAt(position);
    const QRectF area = index ? rectOfTile(model_.score().tiles[*index]) : QRectF();
    if (area.width() < 3 * kEdge || std::min(position.x() - area.left(), area.right() - position.x()) > kEdge) {
        return Grip::Body;
    }
    return position.x() < area.center().x() ? Grip::Start : Grip::End;
}

Tile MosaicLanes::dragged(Tile tile, const Drag& drag) {
    const double shift = drag.to - drag.from;
    const double end = tile.time + tile.grain.length;
    if (drag.grip == Grip::Body) {
        tile.time = std::max(0.0, tile.time + shift);
        return tile;
    }
    const double onset = drag.grip == Grip::Start ? std::min(tile.time + shift, end - kShortestTile) : tile.time;
    return trimmedTile(tile, {onset, (drag.grip == Grip::End ? end + shift : end) - onset});
}

void MosaicLanes::pick(std::size_t index) {
    editor_.select(index);
    workspace_.selection.selectUnit(editor_.tile()->unit);
}

void MosaicLanes::mousePressEvent(QMouseEvent* event) {
    TimelineView::mousePressEvent(event);
    const double time = timeAt(event->position().x());
    if (event->button() != Qt::LeftButton || length() == 0) {
        return;
    }
    if (event->position().y() < body().top()) {
        drag_ = {Grip::Loop, time, time};
    } else if (targetLane().contains(event->pos())) {
        player_.playSource(time);
    } else if (const std::optional<std::size_t> index = tileAt(event->position())) {
        drag_ = {gripAt(event->position()), time, time};
        pick(*index);
    } else {
        editor_.select(std::nullopt);
    }
}

void MosaicLanes::mouseMoveEvent(QMouseEvent* event) {
    TimelineView::mouseMoveEvent(event);
    if (drag_) {
        drag_->to = std::max(0.0, timeAt(event->position().x()));
        drag_->moved = drag_->moved || std::abs(xOf(drag_->to) - xOf(drag_->from)) > 3;
        update();
        return;
    }
    setCursor(gripAt(event->position()) == Grip::Body ? Qt::ArrowCursor : Qt::SplitHCursor);
    const std::optional<std::size_t> index = tileAt(event->position());
    const Score& score = model_.score();
    const QString tip =
        event->position().y() < body().top() ? tr("Click to play from here, or drag to loop") : QString();
    setToolTip(index ? plainTip(keptName(score.sources.at(score.tiles[*index].node).name)) : tip);
}

void MosaicLanes::mouseReleaseEvent(QMouseEvent* /*event*/) {
    constexpr double kShortestLoop = 0.05;
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    if (!drag) {
        return;
    }
    if (drag->grip == Grip::Loop && drag->moved) {
        const double onset = std::min(drag->from, drag->to);
        player_.setLoop(
            Segment{onset, std::max(kShortestLoop, std::min(length(), std::max(drag->from, drag->to)) - onset)});
    } else if (drag->grip == Grip::Loop) {
        player_.setLoop(std::nullopt);
        player_.play(drag->from);
    } else if (drag->moved) {
        editor_.change(drag->grip == Grip::Body ? tr("Move Tile") : tr("Trim Tile"),
                       [&](Tile& tile) { tile = dragged(tile, *drag); });
    } else if (!player_.playhead()) {
        editor_.hearInContext();
    }
    update();
}

void MosaicLanes::keyPressEvent(QKeyEvent* event) {
    const std::size_t count = model_.score().tiles.size();
    if (event->key() == Qt::Key_Delete) {
        editor_.remove();
    } else if (count > 0 && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)) {
        pick(editor_.index() ? (*editor_.index() + (event->key() == Qt::Key_Right ? 1 : count - 1)) % count : 0);
        reveal(editor_.tile()->time);
        editor_.hearInContext();
    } else {
        TimelineView::keyPressEvent(event);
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
        editor_.select(index);
        editor_.swapFor(draggedUnit(event->mimeData()).value_or(UnitId{}));
        event->accept();
    }
}

} // namespace smalti
