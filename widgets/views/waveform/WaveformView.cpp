#include "widgets/views/waveform/WaveformView.h"

#include "core/corpus/edits/BoundaryEdits.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace smalti {

WaveformView::WaveformView(Workspace& workspace) : workspace_(workspace), picture_(workspace) {
    setAccessibleName(tr("Waveform"));
    setContextMenuPolicy(Qt::PreventContextMenu);
    connect(&workspace.selection, &Selection::changed, this, &WaveformView::followSelection);
    connect(&workspace.map, &MapModel::changed, this, &WaveformView::redraw);
    connect(&picture_, &SoundPicture::changed, this, &WaveformView::redraw);
    connect(&workspace.audition, &Audition::advanced, this, qOverload<>(&QWidget::update));
    connect(this, &TimelineView::playWanted, this, [this](double time) {
        if (node_) {
            workspace_.audition.playNode(*node_, time);
        }
    });
}

void WaveformView::showSpectrogram(bool on) {
    spectrogram_ = on;
    redraw();
}

void WaveformView::setPreview(const std::vector<Segment>& segments) {
    preview_ = segments;
    redraw();
}

void WaveformView::split(double time) {
    if (node_) {
        workspace_.editor.run(tr("Split Unit"), [node = *node_, time](const EditContext& context) {
            return splitAt(context, node, time);
        });
    }
}

void WaveformView::followSelection() {
    const Corpus& corpus = workspace_.corpus();
    node_ = workspace_.selection.currentNode();
    rows_ = node_ ? corpus.units().rowsOf(*node_) : std::vector<Row>();
    setLength(node_ ? corpus.node(*node_).seconds : 0);
    if (const std::optional<UnitId> unit = workspace_.selection.currentUnit(); unit && !pressedTime_) {
        reveal(corpus.units().segments()[corpus.rowOf(*unit)].onset);
    }
    load();
}

void WaveformView::load() {
    if (node_ && isVisible()) {
        picture_.load(*node_);
    }
}

void WaveformView::showEvent(QShowEvent* /*event*/) {
    load();
}

void WaveformView::paintContent(QPainter& painter) {
    if (!node_) {
        paintEmptyHint(painter, rect(), tr("Click a unit on the map, or a sound in the list, to see its waveform."));
        return;
    }
    if (spectrogram_) {
        picture_.paintSpectrogram(painter, body().adjusted(0, 5, 0, 0), shown());
    } else {
        painter.setPen(theme().untagged);
        picture_.paintWaveform(painter, body().adjusted(0, 7, 0, -2), shown());
    }
    for (const Segment& segment : preview_) {
        const QRectF area = rectOf(segment, body());
        painter.fillRect(QRectF(area.left(), area.top(), area.width(), 5), withAlpha(theme().sounding, 110));
        painter.fillRect(QRectF(area.left(), area.top(), std::min(1.5, area.width()), area.height()), theme().sounding);
    }
    // Of the units that fall on the same pixels, one speaks for all: an hour can have a hundred to a pixel.
    const UnitTable& units = workspace_.corpus().units();
    std::optional<std::pair<double, double>> painted;
    for (const Row row : preview_.empty() ? std::span<const Row>(rows_) : std::span<const Row>()) {
        const Segment segment = units.segments()[row];
        const std::pair pixels(std::round(xOf(segment.onset)), std::round(xOf(segment.end())));
        if (std::exchange(painted, pixels) != pixels) {
            paintUnit(painter, row);
        }
    }
    paintEmptyHint(painter, body(), picture_.remark());
}

void WaveformView::paintUnit(QPainter& painter, Row row) const {
    const UnitTable& units = workspace_.corpus().units();
    const QRectF area = rectOf(units.segments()[row], body());
    if (area.width() <= 0) {
        return;
    }
    if (!workspace_.document.pool().contains(row)) {
        painter.fillRect(area, withAlpha(theme().canvas, 190));
    } else {
        const QColor colour = workspace_.map.layout().colours[row];
        const bool selected = workspace_.selection.contains(units.ids()[row]);
        painter.fillRect(area, withAlpha(colour, (selected ? 72 : 20) / (spectrogram_ ? 3 : 1)));
        painter.fillRect(QRectF(area.left(), area.top(), area.width(), 5), colour);
        if (selected) {
            painter.fillRect(QRectF(area.left(), area.bottom() - 2, area.width(), 2), theme().text);
        }
    }
    if (area.width() > 3) {
        painter.fillRect(QRectF(area.left(), area.top(), 1, area.height()), withAlpha(theme().text, 110));
    }
}

void WaveformView::paintMotion(QPainter& painter) {
    if (!node_) {
        return;
    }
    const UnitTable& units = workspace_.corpus().units();
    for (const UnitId unit : workspace_.audition.soundingUnits()) {
        if (const std::optional<Row> row = units.rowOf(unit); row && units.nodes()[*row] == *node_) {
            painter.fillRect(rectOf(units.segments()[*row], body()), withAlpha(theme().sounding, 50));
        }
    }
    paintPlayhead(painter, workspace_.audition.playhead(*node_), rect());
    if (drag_) {
        painter.fillRect(QRectF(xOf(drag_->position()) - 1, 0, 2, height()), theme().accent);
    }
}

std::vector<UnitId> WaveformView::unitsBetween(double from, double to) const {
    const UnitTable& units = workspace_.corpus().units();
    std::vector<UnitId> found;
    for (const Row row : rows_) {
        if (units.segments()[row].onset <= std::max(from, to) && units.segments()[row].end() > std::min(from, to)) {
            found.push_back(units.ids()[row]);
        }
    }
    return found;
}

void WaveformView::mousePressEvent(QMouseEvent* event) {
    TimelineView::mousePressEvent(event);
    pressedTime_.reset();
    undecidedAt_.reset();
    if (!body().contains(event->pos()) || event->button() == Qt::MiddleButton) {
        return;
    }
    if (const std::optional<double> boundary = boundaryAt(event->position());
        boundary && node_ && event->button() == Qt::LeftButton) {
        drag_.emplace(workspace_.corpus(), *node_, rows_, *boundary);
        update();
    } else if (node_) {
        clickUnit(*event);
    }
}

std::optional<double> WaveformView::boundaryAt(QPointF position) const {
    // Where the units are so narrow that all of the view would be boundaries, a click is for the unit.
    constexpr double kGrabPixels = 4;
    const double secondsPerPixel = shown().duration / width();
    const double time = timeAt(position.x());
    const Corpus& corpus = workspace_.corpus();
    const std::vector<UnitId> hit = unitsBetween(time, time);
    if (!preview_.empty() || !body().contains(position.toPoint()) ||
        (!hit.empty() &&
         corpus.units().segments()[corpus.rowOf(hit.front())].duration < 3 * kGrabPixels * secondsPerPixel)) {
        return std::nullopt;
    }
    return BoundaryDrag::boundaryNear(corpus, rows_, time, kGrabPixels * secondsPerPixel);
}

void WaveformView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(undecidedAt_, std::nullopt) && pressedTime_) {
        workspace_.selection.selectUnits(unitsBetween(*pressedTime_, *pressedTime_));
    }
    if (drag_) {
        drag_->commit(workspace_);
        drag_.reset();
        update();
    }
}

void WaveformView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && body().contains(event->pos()) && !boundaryAt(event->position())) {
        pressedTime_.reset();
        split(timeAt(event->position().x()));
    } else {
        mousePressEvent(event);
    }
}

void WaveformView::clickUnit(const QMouseEvent& event) {
    Selection& selection = workspace_.selection;
    const double time = timeAt(event.position().x());
    const std::vector<UnitId> hit = unitsBetween(time, time);
    pressedTime_ = time;
    if (event.button() == Qt::RightButton) {
        if (!hit.empty() && !selection.contains(hit.front())) {
            selection.selectUnit(hit.front());
        }
        emit menuWanted(event.globalPosition().toPoint(), time);
    } else if (hit.empty()) {
        selection.clear();
    } else if (const std::optional<UnitId> from = selection.currentUnit();
               from && event.modifiers().testFlag(Qt::ShiftModifier)) {
        const Segment first = workspace_.corpus().units().segments()[workspace_.corpus().rowOf(*from)];
        selection.selectUnits(unitsBetween(first.onset + first.duration / 2, time));
        pressedTime_.reset();
    } else if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
        selection.toggleUnit(hit.front());
        pressedTime_.reset();
    } else {
        workspace_.audition.playUnit(hit.front());
        undecidedAt_ = event.pos();
        if (!selection.contains(hit.front())) { // or else not until it is known to be no drag
            selection.selectUnit(hit.front());
        }
    }
}

void WaveformView::mouseMoveEvent(QMouseEvent* event) {
    TimelineView::mouseMoveEvent(event);
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        pressedTime_.reset();
        setCursor(boundaryAt(event->position()) ? Qt::SplitHCursor : Qt::ArrowCursor);
    } else if (drag_) {
        drag_->moveTo(timeAt(event->position().x()));
        update();
    } else if (pressedTime_) {
        dragFrom(*pressedTime_, event->pos());
    }
}

void WaveformView::dragFrom(double pressedTime, QPoint to) {
    constexpr int kDecidingPixels = 8;
    const QPoint way = to - undecidedAt_.value_or(to);
    if (undecidedAt_ && way.manhattanLength() < kDecidingPixels) {
        return;
    }
    const bool begins = std::exchange(undecidedAt_, std::nullopt).has_value();
    if (std::abs(way.y()) > std::abs(way.x())) {
        pressedTime_.reset();
        workspace_.outlet.drag(this, workspace_.outlet.selected());
    } else {
        workspace_.selection.selectUnits(unitsBetween(pressedTime, timeAt(to.x())), Selection::Mode::Replace,
                                         begins ? Selection::Cause::Choice : Selection::Cause::Drag);
    }
}

void WaveformView::nudgeBoundary(Row row, const QKeyEvent& event) {
    constexpr double kNudge = 0.005;
    const UnitTable& units = workspace_.corpus().units();
    const NodeId node = units.nodes()[row];
    const Segment segment = units.segments()[row];
    const double boundary = event.modifiers().testFlag(Qt::ShiftModifier) ? segment.end() : segment.onset;
    BoundaryDrag nudge(workspace_.corpus(), node, units.rowsOf(node), boundary);
    nudge.moveTo(boundary + (event.key() == Qt::Key_Left ? -kNudge : kNudge));
    nudge.commit(workspace_);
}

void WaveformView::keyPressEvent(QKeyEvent* event) {
    const bool sideways = event->key() == Qt::Key_Left || event->key() == Qt::Key_Right;
    const std::optional<UnitId> chosen = workspace_.selection.currentUnit();
    if (chosen && (event->key() == Qt::Key_Slash || (sideways && event->modifiers().testFlag(Qt::ControlModifier)))) {
        const Row row = workspace_.corpus().rowOf(*chosen);
        const Segment segment = workspace_.corpus().units().segments()[row];
        sideways ? nudgeBoundary(row, *event) : split(segment.onset + segment.duration / 2);
        return;
    }
    if (!sideways) {
        TimelineView::keyPressEvent(event);
        return;
    }
    std::vector<UnitId> units = unitsBetween(0, length());
    std::erase_if(units, [&](UnitId unit) { return !workspace_.document.inPool(unit); });
    if (event->key() == Qt::Key_Left) {
        std::reverse(units.begin(), units.end());
    }
    const auto current = std::find(units.begin(), units.end(), workspace_.selection.currentUnit());
    if (const auto next = current == units.end() ? units.begin() : current + 1; next != units.end()) {
        pressedTime_.reset();
        workspace_.audition.playUnit(*next);
        workspace_.selection.selectUnit(*next);
    }
}

} // namespace smalti
