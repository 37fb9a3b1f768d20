#include "widgets/views/map/MapView.h"

namespace smalti {
namespace {

constexpr double kPickRadius = 12;
constexpr double kMarkerRadius = 9;

} // namespace

MapView::MapView(Workspace& workspace) : MapPlot(workspace), workspace_(workspace) {
    setAccessibleName(tr("Map"));
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setTool(Tool::Play);
}

void MapView::setTool(Tool tool) {
    tool_ = tool;
    constexpr std::array kCursors{Qt::ArrowCursor, Qt::CrossCursor, Qt::CrossCursor, Qt::OpenHandCursor,
                                  Qt::CrossCursor};
    setCursor(kCursors.at(static_cast<std::size_t>(tool)));
}

void MapView::mousePressEvent(QMouseEvent* event) {
    if (gesture_ || !workspace_.map.layout().placed) {
        return;
    }
    const bool adds = event->modifiers().testFlag(Qt::ShiftModifier);
    const bool subtracts = event->modifiers().testFlag(Qt::ControlModifier);
    Gesture gesture{.tool = event->button() == Qt::LeftButton ? tool_ : Tool::Pan,
                    .button = event->button(),
                    .mode = adds ? Selection::Mode::Add : Selection::Mode::Replace,
                    .start = event->position(),
                    .last = event->position()};
    if (subtracts) {
        gesture.mode = Selection::Mode::Subtract;
    }
    if (gesture.tool == Tool::Play && (adds || subtracts)) {
        gesture.tool = Tool::Lasso;
    }
    gesture.carried = unitToCarry(*event);
    if (gesture.carried && gesture.tool == Tool::Play) {
        gesture.tool = Tool::Lasso; // whose click does the same, should it not move
    }
    const std::optional<QPointF> marker = outsideMarker(*this, workspace_);
    if (gesture.tool == Tool::Play && marker && QLineF(*marker, event->position()).length() < kMarkerRadius) {
        workspace_.search.setAim(SearchSession::Aim::File);
        workspace_.audition.playOutside(workspace_.outside.sound()->peaks.sound(), workspace_.outside.region());
        return;
    }
    marks().hovered.reset();
    if (gesture.tool == Tool::Play) {
        moveCrosshair(event->position(), true);
    } else if (gesture.tool == Tool::Path) {
        gesture.clock.start();
        marks().path = {{{0, moveCrosshair(event->position(), true)}}};
    }
    gesture_ = gesture;
}

std::optional<UnitId> MapView::unitToCarry(const QMouseEvent& press) const {
    constexpr double kOnTheDot = 7;
    const Selection& selection = workspace_.selection;
    if (press.button() != Qt::LeftButton || press.modifiers().testFlag(Qt::ShiftModifier) || tool_ == Tool::Path) {
        return std::nullopt;
    }
    if (press.modifiers().testFlag(Qt::ControlModifier)) { // which takes away from a selection of several units
        return selection.units().size() <= 1 || selection.wholeNodes() ? unitNear(press.position(), kPickRadius)
                                                                       : std::nullopt;
    }
    // The crosshair starts from the one unit that it has selected, and plays on among a sound's or a folder's.
    const bool plays = tool_ == Tool::Play && (selection.units().size() <= 1 || selection.wholeNodes());
    const std::optional<UnitId> unit = plays ? std::nullopt : unitNear(press.position(), kOnTheDot);
    return unit && selection.contains(*unit) && !selection.wholeNodes() ? unit : std::nullopt;
}

void MapView::carry(UnitId unit) {
    gesture_.reset();
    marks().outline.clear();
    const Selection& selection = workspace_.selection;
    workspace_.outlet.drag(
        this, {.units = selection.contains(unit) && !selection.wholeNodes() ? selection.units() : std::vector{unit}});
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (gesture_ && gesture_->carried && (event->position() - gesture_->start).manhattanLength() > 6) {
        carry(*gesture_->carried);
        return;
    }
    if (gesture_ && event->buttons().testFlag(gesture_->button)) {
        if (!gesture_->carried) {
            drag(*gesture_, event->position());
        }
        return;
    }
    if (std::exchange(gesture_, std::nullopt)) {
        workspace_.performance.liftPointer();
    }
    marks().outline.clear();
    if (const std::optional<UnitId> unit = unitNear(event->position(), kPickRadius); unit != marks().hovered) {
        marks().hovered = unit;
        refreshOverlay();
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    if (!gesture_ || event->button() != gesture_->button) {
        return;
    }
    const Gesture gesture = *gesture_;
    gesture_.reset();
    if (gesture.tool == Tool::Path) {
        extendPath(gesture, event->position());
        workspace_.performance.perform([](Performer& performer) { performer.release(Performer::kPointer); });
        workspace_.performance.addPath(std::exchange(marks().path, {}));
    } else if (gesture.tool == Tool::Play) {
        workspace_.performance.liftPointer();
    } else if (!gesture.moved) {
        click(gesture, event->globalPosition().toPoint());
    } else if (!marks().outline.isEmpty()) {
        selectOutline(gesture.mode);
    }
    marks().outline.clear();
    refreshOverlay();
}

MapPoint MapView::moveCrosshair(QPointF pixel, bool pressed) {
    const QRect area = axisRect()->rect();
    pixel = {std::clamp<double>(pixel.x(), area.left(), area.right()),
             std::clamp<double>(pixel.y(), area.top(), area.bottom())};
    const MapTransform transform = transformOf(*this);
    const QPointF place = transform.toPlace(pixel);
    Performance& performance = workspace_.performance;
    const auto [left, bottom] = performance.field().placeOf({0, 0});
    const auto [right, top] = performance.field().placeOf({1, 1});
    performance.setAspect(std::abs((top - bottom) * transform.scaleY / ((right - left) * transform.scaleX)));
    if (pressed && performance.settings().isPlain() && !performance.looping()) {
        workspace_.audition.stopVoices(); // in plain browsing, a click is heard alone
    }
    // The sound comes first; every view can follow afterwards.
    const MapPoint point = performance.field().pointAt(place.x(), place.y());
    performance.perform([pressed, point](Performer& performer) {
        if (pressed) {
            performer.release(Performer::kPointer);
        }
        performer.touch(Performer::kPointer, point);
    });
    workspace_.map.setPoint(place);
    marks().played = true;
    const std::optional<UnitId> unit = unitNear(pixel, std::numeric_limits<double>::infinity());
    if (unit && (pressed || unit != workspace_.selection.currentUnit())) {
        workspace_.selection.selectUnit(*unit, pressed ? Selection::Cause::Choice : Selection::Cause::Drag);
    }
    refreshOverlay();
    return point;
}

void MapView::extendPath(const Gesture& gesture, QPointF pixel) {
    marks().path.corners.push_back({static_cast<double>(gesture.clock.elapsed()) / 1000, moveCrosshair(pixel, false)});
}

void MapView::keyPressEvent(QKeyEvent* event) {
    const std::map<int, MapPoint> directions{{Qt::Key_Left, {-1, 0}},
                                             {Qt::Key_Right, {1, 0}},
                                             {Qt::Key_Down, {0, -1}},
                                             {Qt::Key_Up, {0, 1}},
                                             {Qt::Key_Return, {0, 0}}};
    if (!directions.contains(event->key()) || workspace_.document.pool().empty()) {
        QCustomPlot::keyPressEvent(event);
        return;
    }
    const PlayField& field = workspace_.performance.field();
    const std::optional<UnitId> current = workspace_.selection.currentUnit();
    const Row from = current ? workspace_.corpus().rowOf(*current) : field.nearest({}, 1).front();
    const Row to = current ? field.nextTowards(field.pointOf(from), directions.at(event->key())).value_or(from) : from;
    if (!axisRect()->rect().contains(pixelOf(workspace_.corpus().units().ids()[to]).toPoint())) {
        fit();
    }
    moveCrosshair(pixelOf(workspace_.corpus().units().ids()[to]), true);
    workspace_.performance.liftPointer();
}

void MapView::drag(Gesture& gesture, QPointF pixel) {
    gesture.moved = gesture.moved || (pixel - gesture.start).manhattanLength() > 3;
    if (gesture.tool == Tool::Play) {
        moveCrosshair(pixel, false);
    } else if (gesture.tool == Tool::Path) {
        extendPath(gesture, pixel);
    } else if (!gesture.moved) {
        return;
    } else if (gesture.tool == Tool::Pan) {
        pan(gesture.last, pixel);
    } else if (gesture.tool == Tool::Box) {
        marks().outline = QRectF(gesture.start, pixel).normalized();
    } else {
        marks().outline << gesture.last << pixel;
    }
    gesture.last = pixel;
    refreshOverlay();
}

void MapView::click(const Gesture& gesture, QPoint globalPosition) {
    Selection& selection = workspace_.selection;
    const std::optional<UnitId> unit = unitNear(gesture.start, kPickRadius);
    if (gesture.button == Qt::RightButton) {
        if (unit && (selection.wholeNodes() || (!selection.contains(*unit) && selection.units().size() <= 1))) {
            selection.selectUnit(*unit);
        }
        emit menuWanted(globalPosition);
    } else if (gesture.button != Qt::LeftButton) {
        return;
    } else if (gesture.mode != Selection::Mode::Replace) {
        if (unit) {
            selection.toggleUnit(*unit);
        }
    } else if (unit) {
        workspace_.audition.playUnit(*unit);
        selection.selectUnit(*unit);
    } else {
        selection.clear();
    }
}

void MapView::selectOutline(Selection::Mode mode) {
    std::vector<UnitId> units;
    const MapTransform transform = transformOf(*this);
    const MapLayout& layout = workspace_.map.layout();
    const QRectF area = axisRect()->rect();
    for (const Row row : dotsWithin(layout, workspace_.document.pool(), transform, marks().outline)) {
        if (area.contains(transform.toPixel(layout, row))) {
            units.push_back(workspace_.corpus().units().ids()[row]);
        }
    }
    workspace_.selection.selectUnits(std::move(units), mode);
}

void MapView::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
    event->accept();
}

void MapView::leaveEvent(QEvent* /*event*/) {
    marks().hovered.reset();
    refreshOverlay();
}

} // namespace smalti
