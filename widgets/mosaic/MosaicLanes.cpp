#include "mosaic/MosaicLanes.h"

#include "common/Controls.h"
#include "style/Theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace smalti {

MosaicLanes::MosaicLanes(Workspace& workspace, MosaicSession& session) : workspace_(workspace), session_(session) {
    setAccessibleName(tr("Mosaic"));
    connect(&session, &MosaicSession::changed, this, [this] { setLength(session_.state().score.seconds); });
    connect(&workspace.map, &MapModel::changed, this, &MosaicLanes::redraw);
    connect(&workspace.selection, &Selection::changed, this, &MosaicLanes::redraw);
    connect(&workspace.audition, &Audition::advanced, this, qOverload<>(&QWidget::update));
    connect(this, &TimelineView::playWanted, &session, &MosaicSession::playMosaic);
}

QRect MosaicLanes::targetLane() const {
    return body().adjusted(0, 2, 0, -body().height() * 11 / 20 - 2);
}

QRect MosaicLanes::tileLane() const {
    return body().adjusted(0, targetLane().height() + 6, 0, -3);
}

void MosaicLanes::paintContent(QPainter& painter) {
    const MosaicState& state = session_.state();
    if (!state.target) {
        painter.setPen(QPen(theme().line, 1.5, Qt::DashLine));
        painter.drawRoundedRect(rect().adjusted(8, 8, -8, -8), 8, 8);
        paintEmptyHint(painter, rect(),
                       session_.busy() ? tr("Matching…")
                                       : tr("Drop a sound file here, or drag one from the Sounds list, "
                                            "and Smalti rebuilds it from the units on the map."));
        return;
    }
    painter.setPen(theme().untagged);
    state.target->peaks.paint(painter, targetLane(), shown());
    for (std::size_t i = 0; i < state.score.tiles.size(); ++i) {
        paintTile(painter, i);
    }
    if (const std::optional<Peaks>& rendered = session_.rendered()) {
        painter.setPen(withAlpha(theme().canvas, 150));
        rendered->paint(painter, tileLane().adjusted(0, 3, 0, -3), shown());
    }
}

void MosaicLanes::paintTile(QPainter& painter, std::size_t index) const {
    const Tile& tile = session_.state().score.tiles[index];
    QRectF area = rectOf({tile.time, tile.grain.length}, tileLane());
    if (area.width() <= 0) {
        return;
    }
    if (area.width() > 4) {
        painter.fillRect(QRectF(area.left() - 0.5, area.top(), 1, area.height()), theme().canvas);
        area.adjust(0.5, 0, -0.5, 0);
    }
    painter.fillRect(area, session_.isSilent(index) ? QBrush(theme().line, Qt::BDiagPattern)
                                                    : QBrush(workspace_.map.colourOf(tile.unit)));
    if (workspace_.selection.contains(tile.unit)) {
        painter.fillRect(QRectF(area.left(), area.bottom(), area.width(), 3), theme().text);
        painter.fillRect(QRectF(area.left(), area.top() - 3, area.width(), 3), theme().text);
    }
}

void MosaicLanes::paintMotion(QPainter& painter) {
    const MosaicState& state = session_.state();
    if (!state.target) {
        return;
    }
    const Audition& audition = workspace_.audition;
    const std::optional<Peaks>& rendered = session_.rendered();
    const std::optional<double> now = rendered ? audition.playhead(rendered->sound().get()) : std::nullopt;
    for (const Tile& tile : state.score.tiles) {
        const Segment when{tile.time, tile.grain.length};
        if (audition.sounds(tile.unit) && (!now || (when.onset <= *now && *now < when.end()))) {
            painter.fillRect(rectOf(when, tileLane()), withAlpha(theme().sounding, 170));
        }
    }
    paintPlayhead(painter, audition.playhead(state.target->peaks.sound().get()), targetLane());
    paintPlayhead(painter, now, rect());
}

const Tile* MosaicLanes::tileAt(QPointF position) const {
    const std::vector<Tile>& tiles = session_.state().score.tiles;
    const auto found = std::find_if(tiles.rbegin(), tiles.rend(), [&](const Tile& tile) {
        return rectOf({tile.time, tile.grain.length}, tileLane()).contains(position);
    });
    return found == tiles.rend() ? nullptr : &*found;
}

void MosaicLanes::mousePressEvent(QMouseEvent* event) {
    TimelineView::mousePressEvent(event);
    if (event->button() != Qt::LeftButton) {
        return;
    }
    if (targetLane().contains(event->pos())) {
        session_.playTarget(timeAt(event->position().x()));
    } else if (const Tile* tile = tileAt(event->position())) {
        workspace_.audition.playUnit(tile->unit);
        workspace_.selection.selectUnit(tile->unit);
    }
}

bool MosaicLanes::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !session_.state().target) {
        return TimelineView::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text = help->pos().y() < body().top() ? tr("Click to play the mosaic from here")
                                                  : tr("Click to play the target from here");
    if (help->pos().y() >= tileLane().top()) {
        const Tile* tile = tileAt(help->pos());
        text = tile != nullptr ? toQt(session_.state().score.sources.at(tile->node).name) : QString();
    }
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainTip(text), this);
    return true;
}

} // namespace smalti
