#include "widgets/tools/mosaic/LanesView.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/tools/common/PiecePlayer.h"

#include <QPainter>

namespace smalti {
namespace {

/// Calls `visit` with the number and the time of each step of the grid that is in view, and of the one before.
void forEachStep(const BeatGrid& grid, double step, Segment shown,
                 const std::function<void(std::int64_t, double)>& visit) {
    const double origin = grid.downbeatMs / 1000;
    for (auto number = static_cast<std::int64_t>(std::floor((shown.onset - origin) / step));
         origin + static_cast<double>(number) * step < shown.end(); ++number) {
        visit(number, origin + static_cast<double>(number) * step);
    }
}

} // namespace

LanesView::LanesView(Workspace& workspace, const MosaicModel& model, const TileSelection& selection)
    : workspace_(workspace), model_(model), selection_(selection) {
    connect(&model, &MosaicModel::tilesChanged, this, [this](bool another) {
        const double seconds = model_.score().seconds;
        another && !model_.session().keptTheSource() ? setLength(seconds) : changeLength(seconds);
    });
    connect(&model, &MosaicModel::changed, this, &LanesView::redraw);
    connect(&workspace.map, &MapModel::changed, this, &LanesView::redraw);
    connect(&workspace.selection, &Selection::changed, this, &LanesView::redraw);
    connect(&selection, &TileSelection::changed, this, &LanesView::redraw);
    connect(&workspace.audition, &Audition::advanced, this, qOverload<>(&QWidget::update));
    connect(&model.session().player(), &PiecePlayer::loopChanged, this, qOverload<>(&QWidget::update));
}

void LanesView::setWaitingText(const QString& text) {
    if (std::exchange(waitingText_, text) != text) {
        redraw();
    }
}

QRect LanesView::targetLane() const {
    // A performance has no target, so it keeps only a strip to select a range in. Many layers need more of the room.
    constexpr int kStrip = 10;
    const int share = body().height() * 2 / (model_.layers() > 3 ? 11 : 5);
    return {0, body().top() + 2, width(), model_.hasTarget() ? std::max(kStrip, share - 4) : kStrip};
}

QRect LanesView::tileLane() const {
    return body().adjusted(0, targetLane().height() + 6, 0, -3);
}

QRectF LanesView::rectOfLayer(int layer) const {
    const QRectF area = tileLane();
    const double height = area.height() / model_.layers();
    return {area.left(), area.top() + layer * height, area.width(), height - 1};
}

QRectF LanesView::rectOfTile(const Tile& tile) const {
    const QRectF across = rectOf(extentOf(tile), tileLane());
    const QRectF layer = rectOfLayer(tile.layer);
    return {across.left(), layer.top(), across.width(), layer.height()};
}

std::vector<TimelineView::Tick> LanesView::ticks() const {
    constexpr double kLeastSpacing = 36;
    const BeatGrid grid = model_.grid();
    const double least = shown().duration * kLeastSpacing / width();
    if (!grid.exists() || grid.beatSeconds() > shown().duration) {
        return TimelineView::ticks();
    }
    const auto beatsInABar = static_cast<std::int64_t>(grid.beatsInABar);
    std::int64_t beats = grid.beatSeconds() >= least ? 1 : beatsInABar;
    while (static_cast<double>(beats) * grid.beatSeconds() < least) {
        beats *= 2;
    }
    std::vector<Tick> found;
    forEachStep(grid, static_cast<double>(beats) * grid.beatSeconds(), shown(), [&](std::int64_t number, double time) {
        const std::int64_t beat = number * beats;
        const QString bar = QString::number(beat / beatsInABar + 1);
        if (beat >= 0) {
            found.push_back(
                {time, beat % beatsInABar == 0 ? bar : bar + '.' + QString::number(beat % beatsInABar + 1)});
        }
    });
    return found;
}

void LanesView::paintContent(QPainter& painter) {
    const ToolSession& session = model_.session();
    if (!session.piece().result.json) {
        painter.setPen(QPen(theme().line, 1.5, Qt::DashLine));
        painter.drawRoundedRect(rect().adjusted(8, 8, -8, -8), 8, 8);
        const QString hint = tr("Drop a sound file here, or drag one from the Sounds list, and Smalti "
                                "rebuilds it from the units on the map.");
        const QString waiting = session.busy() ? tr("Matching…") : waitingText_;
        paintEmptyHint(painter, rect(), waiting.isEmpty() ? hint : waiting);
        return;
    }
    paintTarget(painter);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.8);
    painter.setFont(small);
    const std::vector<Tile>& tiles = model_.score().tiles;
    for (std::size_t i = 0; i < tiles.size() && tiles[i].time < shown().end(); ++i) {
        if (extentOf(tiles[i]).end() > shown().onset) {
            paintTile(painter, i);
        }
    }
    if (const std::optional<Peaks>& rendered = model_.rendered(); rendered && model_.layers() == 1) {
        painter.setPen(withAlpha(theme().canvas, 130));
        rendered->paint(painter, tileLane().adjusted(0, painter.fontMetrics().height(), 0, -3), shown());
    }
    paintGrid(painter);
}

void LanesView::paintTarget(QPainter& painter) const {
    painter.setPen(theme().untagged);
    const std::vector<PieceInput>& inputs = model_.session().piece().inputs;
    if (model_.target()) {
        model_.target()->paint(painter, targetLane(), shown());
    } else if (inputs.empty()) {
        painter.fillRect(targetLane(), theme().panel);
    } else if (inputs.front().sound && !seemsPresent(located(workspace_.corpus(), *inputs.front().sound).file)) {
        paintEmptyHint(painter, targetLane(),
                       tr("The target %1 is gone. The mosaic still plays.").arg(toQt(inputs.front().name)));
    }
}

void LanesView::paintTile(QPainter& painter, std::size_t index) const {
    constexpr double kNarrowestWithEdges = 4;
    const Tile& tile = model_.score().tiles[index];
    QRectF area = rectOfTile(tile);
    const bool hasEdges = area.width() > kNarrowestWithEdges;
    if (hasEdges) {
        painter.fillRect(QRectF(area.left() - 0.5, area.top(), 1, area.height()), theme().canvas);
        area.adjust(0.5, 0, -0.5, 0);
    } else {
        area.setWidth(std::max(1.0, area.width())); // however far out the view is, no tile vanishes
    }
    QColor colour = workspace_.map.colourOf(tile.unit);
    const bool selected = selection_.contains(index);
    if (model_.edited().mix.silences(tile.layer)) {
        colour = withAlpha(colour, 55);
    } else if (selected && !selection_.range() && selection_.indices().size() > 1) {
        colour = colour.lighter(135);
    }
    painter.fillRect(area, tile.muted ? QBrush(theme().quietText, Qt::BDiagPattern) : QBrush(colour));
    if (workspace_.selection.contains(tile.unit)) {
        painter.fillRect(QRectF(area.left(), area.bottom() - 2, area.width(), 2), theme().text);
    }
    if (selected && !selection_.range()) {
        painter.setPen(QPen(theme().text, hasEdges ? 1.5 : 1));
        painter.drawRect(area);
    }
    if (hasEdges) {
        paintName(painter, tile, area);
    }
}

void LanesView::paintName(QPainter& painter, const Tile& tile, const QRectF& area) const {
    constexpr double kBadge = 13;
    constexpr double kNarrowestNamed = 30;
    QRectF room = area.intersected(rect());
    if (tile.locked) {
        // On a small tile, the whole lock would hide its colour.
        const bool fits = room.width() > 1.5 * kBadge && room.height() >= kBadge;
        const QRect badge = QRectF(room.topLeft(), fits ? QSizeF(kBadge, kBadge) : QSizeF(3, 3)).toRect();
        painter.fillRect(badge, theme().canvas);
        if (fits) {
            svgIcon("lock").paint(&painter, badge);
        }
        room.setLeft(badge.right());
    }
    const QFontMetrics metrics = painter.fontMetrics();
    if (room.width() < kNarrowestNamed || room.height() < metrics.ascent()) {
        return;
    }
    const bool faint = !model_.edited().mix.plays(tile);
    const QColor ink =
        qGray(workspace_.map.colourOf(tile.unit).rgb()) > 120 ? QColor(0x10, 0x12, 0x16) : QColor(Qt::white);
    painter.setPen(faint ? theme().quietText : ink);
    QString name = keptName(model_.score().sources.at(tile.node).name);
    name = tile.grain.reversed ? QStringLiteral("◂ ") + name : name;
    room.adjust(3, 0, -2, 0);
    room.setHeight(std::min<double>(room.height(), metrics.height() + 2));
    painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine, name); // clipped, as an ellipsis would fill the room
}

void LanesView::paintGrid(QPainter& painter) const {
    constexpr double kLeastSpacing = 12;
    const BeatGrid grid = model_.grid();
    if (!grid.exists()) {
        return;
    }
    for (const auto& [step, alpha] :
         {std::pair(grid.stepSeconds(), 22), {grid.beatSeconds(), 34}, {grid.barSeconds(), 70}}) {
        if (step / shown().duration * width() >= kLeastSpacing) {
            const QColor colour = withAlpha(theme().text, alpha);
            forEachStep(grid, step, shown(), [&](std::int64_t, double time) {
                painter.fillRect(QRectF(xOf(time), body().top(), 1, body().height()), colour);
            });
        }
    }
}

void LanesView::paintMotion(QPainter& painter) {
    const PiecePlayer& player = model_.session().player();
    const std::optional<double> now = player.playhead() ? player.playhead() : player.partPlayhead();
    if (now || !workspace_.audition.soundingUnits().empty()) {
        for (const Tile& tile : model_.score().tiles) {
            const bool heard =
                now ? tile.time <= *now && *now < extentOf(tile).end() : workspace_.audition.sounds(tile.unit);
            if (heard && model_.edited().mix.plays(tile)) {
                painter.fillRect(rectOfTile(tile), withAlpha(theme().sounding, 170));
            }
        }
    }
    paintPlayhead(painter, player.sourcePlayhead(), targetLane());
    paintPlayhead(painter, now, rect());
}

} // namespace smalti
