#include "widgets/views/map/MapOverlay.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"

namespace smalti {

namespace {

void drawPlate(QPainter& painter, const QRectF& box, const QString& text) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme().raised, 200));
    painter.drawRoundedRect(box, 4, 4);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(theme().text);
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace

std::optional<QPointF> outsideMarker(const QCustomPlot& plot, const Workspace& workspace) {
    constexpr int kInset = 10;
    if (workspace.outside.sound() == nullptr || workspace.document.pool().empty()) {
        return std::nullopt;
    }
    const std::span<const Match> best = workspace.search.best();
    const bool areItsOwn = workspace.search.aim() == SearchSession::Aim::File && !best.empty();
    const std::optional<QPointF> place = workspace.map.placeOf(
        workspace.outside.described(), areItsOwn ? std::optional(best.front().row) : std::nullopt);
    if (!place) {
        return std::nullopt;
    }
    const QPointF pixel = transformOf(plot).toPixel(*place);
    const QRectF area = plot.axisRect()->rect().adjusted(kInset, kInset, -kInset, -kInset);
    return QPointF(std::max(area.left(), std::min(pixel.x(), area.right())),
                   std::max(area.top(), std::min(pixel.y(), area.bottom())));
}

MapOverlay::MapOverlay(QCustomPlot* plot, const Workspace& workspace, const DotLayer& dots, const MapMarks& marks)
    : QCPLayerable(plot, "overlay"), workspace_(workspace), dots_(dots), marks_(marks) {}

void MapOverlay::applyDefaultAntialiasingHint(QCPPainter* painter) const {
    painter->setRenderHint(QPainter::Antialiasing);
}

void MapOverlay::draw(QCPPainter* painter) {
    QPainter& plain = *painter;
    plain.setFont(QApplication::font());
    if (workspace_.document.pool().empty() || !workspace_.map.layout().placed) {
        paintEmptyHint(plain, clipRect(), emptyText());
        return;
    }
    drawEdges(plain);
    drawPath(plain);
    plain.setPen(QPen(theme().accent, 1.2));
    for (const UnitId unit : workspace_.map.marked()) {
        ring(plain, unit, 3);
    }
    plain.setPen(QPen(theme().sounding, 2));
    plain.setBrush(withAlpha(theme().sounding, 70));
    for (const UnitId unit : workspace_.audition.soundingUnits()) {
        ring(plain, unit, 6);
    }
    plain.setPen(QPen(theme().accent, 1.2, Qt::DashLine));
    plain.setBrush(withAlpha(theme().accent, 30));
    plain.drawPolygon(marks_.outline, Qt::WindingFill);
    plain.setBrush(Qt::NoBrush);

    drawPerformance(plain);
    const std::optional<QPointF> outside = outsideMarker(*mParentPlot, workspace_);
    if (const std::optional<QPointF> point = workspace_.map.point(); point || !outside) {
        drawTarget(plain, point ? transformOf(*mParentPlot).toPixel(*point) : QPointF(clipRect().center()));
    }
    if (outside) {
        drawOutside(plain, *outside);
    }
    if (marks_.hovered && workspace_.document.inPool(*marks_.hovered)) {
        plain.setPen(QPen(theme().text, 1.2));
        ring(plain, *marks_.hovered, 2.5);
        drawDetails(plain, workspace_.corpus().rowOf(*marks_.hovered));
    }
}

void MapOverlay::ring(QPainter& painter, UnitId unit, double gap) const {
    if (workspace_.document.inPool(unit)) {
        const MapLayout& layout = workspace_.map.layout();
        const Row row = workspace_.corpus().rowOf(unit);
        const double radius = dots_.radius(layout.sizes[row]) + gap;
        const QPointF at = transformOf(*mParentPlot).toPixel(layout, row);
        painter.drawEllipse(QPointF(std::floor(at.x()) + 0.5, std::floor(at.y()) + 0.5), radius, radius);
    }
}

void MapOverlay::drawEdges(QPainter& painter) const {
    if (workspace_.map.channels().spread) {
        return;
    }
    const MapLayout& layout = workspace_.map.layout();
    const MapTransform transform = transformOf(*mParentPlot);
    const QRectF area = clipRect();
    for (const auto& [held, words] : {std::pair(layout.heldLow, tr("or less")), {layout.heldHigh, tr("or more")}}) {
        const auto& [across, up] = held;
        const QPointF at = transform.toPixel({across.value_or(0), up.value_or(0)});
        painter.setPen(QPen(withAlpha(theme().quietText, 150), 1, Qt::DotLine));
        // The words are kept within the map, and so would stay behind when a zoom has taken their line out of it.
        if (across && at.x() >= area.left() && at.x() <= area.right()) {
            painter.drawLine(QPointF(at.x(), area.top()), QPointF(at.x(), area.bottom()));
            const double left = std::min(at.x() + 4, area.right() - painter.fontMetrics().horizontalAdvance(words));
            painter.drawText(QPointF(left, area.center().y()), words);
        }
        if (up && at.y() >= area.top() && at.y() <= area.bottom()) {
            painter.drawLine(QPointF(area.left(), at.y()), QPointF(area.right(), at.y()));
            painter.drawText(
                QPointF(area.center().x(), std::max(at.y() - 4, area.top() + painter.fontMetrics().ascent())), words);
        }
    }
}

void MapOverlay::drawPath(QPainter& painter) const {
    const MapTransform transform = transformOf(*mParentPlot);
    QPolygonF corners;
    for (const UnitId unit : workspace_.map.path()) {
        if (workspace_.document.inPool(unit)) {
            corners << transform.toPixel(workspace_.map.layout(), workspace_.corpus().rowOf(unit));
        }
    }
    // Line by line, which is far quicker than one crossing polyline; and fainter as there are more of them.
    painter.setPen(QPen(withAlpha(theme().text, std::clamp(4'000 / static_cast<int>(corners.size() + 1), 18, 120)), 0));
    for (qsizetype i = 1; i < corners.size(); ++i) {
        painter.drawLine(corners[i - 1], corners[i]);
    }
}

void MapOverlay::drawPerformance(QPainter& painter) const {
    const Performance& performance = workspace_.performance;
    if (performance.paths().empty() && marks_.path.corners.empty() && performance.targets().empty()) {
        return;
    }
    const auto pixelOf = [&field = performance.field(), transform = transformOf(*mParentPlot)](MapPoint point) {
        const auto [x, y] = field.placeOf(point);
        return transform.toPixel({x, y});
    };
    const auto drawLine = [&](const MapPath& path) {
        for (std::size_t i = 1; i < path.corners.size(); ++i) {
            painter.drawLine(pixelOf(path.corners[i - 1].point), pixelOf(path.corners[i].point));
        }
    };
    painter.setPen(QPen(withAlpha(theme().text, performance.looping() ? 170 : 80), 1.5));
    std::ranges::for_each(performance.paths(), drawLine);
    drawLine(marks_.path);
    const double radius = (pixelOf({1, 0}).x() - pixelOf({0, 0}).x()) * performance.settings().radius / 100;
    for (const MapPoint point : performance.targets()) {
        painter.setPen(QPen(theme().text, 1.5));
        painter.setBrush(withAlpha(theme().text, 120));
        painter.drawEllipse(pixelOf(point), 5, 5);
        painter.setPen(QPen(withAlpha(theme().text, 110), 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(pixelOf(point), radius, radius);
    }
}

void MapOverlay::drawTarget(QPainter& painter, QPointF centre) const {
    constexpr double kRadius = 13;
    for (const QPen& pen : {QPen(withAlpha(theme().canvas, 170), 4), QPen(theme().text, 1.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(centre, kRadius, kRadius);
        for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
            painter.drawLine(centre + arm * (kRadius - 5), centre + arm * (kRadius + 5));
        }
    }
    if (!marks_.played) {
        const QString hint = tr("Drag me to listen");
        QRectF box(QPointF(), painter.fontMetrics().size(0, hint) + QSize(14, 6));
        box.moveCenter(centre + QPointF(0, kRadius + 20));
        drawPlate(painter, box, hint);
    }
}

void MapOverlay::drawOutside(QPainter& painter, QPointF centre) const {
    constexpr double kReach = 9;
    const bool sounds = workspace_.audition.playhead(workspace_.outside.sound()->peaks.sound().get()).has_value();
    painter.setPen(QPen(theme().canvas, 2));
    painter.setBrush(sounds ? theme().sounding : theme().text);
    painter.drawPolygon(QPolygonF({{0, -kReach}, {kReach, 0}, {0, kReach}, {-kReach, 0}}).translated(centre));

    const QString name = painter.fontMetrics().elidedText(workspace_.outside.name(), Qt::ElideMiddle, 180);
    QRectF box(QPointF(), painter.fontMetrics().size(0, name) + QSize(12, 4));
    box.moveCenter(centre + QPointF(box.width() / 2 + kReach + 4, 0));
    if (box.right() > clipRect().right()) {
        box.moveRight(centre.x() - kReach - 4);
    }
    drawPlate(painter, box, name);
}

void MapOverlay::drawDetails(QPainter& painter, Row row) const {
    const Corpus& corpus = workspace_.corpus();
    const MapLayout& layout = workspace_.map.layout();
    const MapChannels& channels = workspace_.map.channels();
    const QString title = painter.fontMetrics().elidedText(unitText(corpus, row), Qt::ElideMiddle, 300);
    const QPointF place = workspace_.map.truePlaceOf(row);
    QStringList lines{folderName(corpus, corpus.units().nodes()[row]),
                      channels.x.label() + "  " + channels.x.placeText(place.x()),
                      channels.y.label() + "  " + channels.y.placeText(place.y()),
                      tr("lasts %1").arg(valueText(corpus.units().segments()[row].duration, Quantity::Seconds)),
                      tagsText(corpus, corpus.units().tags()[row])};
    lines.removeAll(QString());
    for (QString& line : lines) {
        line = painter.fontMetrics().elidedText(line, Qt::ElideRight, 300);
    }
    const QString body = '\n' + lines.join('\n');

    const QPointF dot = transformOf(*mParentPlot).toPixel(layout, row);
    QRectF box(dot + QPointF(16, 14), painter.fontMetrics().size(0, title + body) + QSize(18, 12));
    if (box.right() > clipRect().right()) {
        box.moveRight(dot.x() - 16);
    }
    if (box.bottom() > clipRect().bottom()) {
        box.moveBottom(dot.y() - 14);
    }
    painter.setPen(theme().line);
    painter.setBrush(withAlpha(theme().window, 240));
    painter.drawRoundedRect(box, 5, 5);
    painter.setPen(theme().text);
    painter.drawText(box.adjusted(9, 6, 0, 0), title);
    painter.setPen(theme().quietText);
    painter.drawText(box.adjusted(9, 6, 0, 0), Qt::AlignLeft, body);
}

QString MapOverlay::emptyText() const {
    if (!workspace_.document.pool().empty()) {
        return tr("Laying out the map…");
    }
    if (workspace_.corpus().units().size() > 0) {
        return sentence(workspace_.document.pool().whyEmpty());
    }
    return workspace_.importer.busy() ? tr("Analysing…") : tr("Drop sound files or folders here.");
}

} // namespace smalti
