#include "widgets/views/map/MapView.h"

#include "widgets/kit/plots/Plot.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/views/common/MapAxes.h"

#include <QCborArray>

namespace smalti {
namespace {

constexpr double kPickRadius = 12;
constexpr double kMarkerRadius = 9;

} // namespace

MapView::MapView(Workspace& workspace)
    : workspace_(workspace), dots_(new DotLayer(this, workspace.jobs, [this] { return scene(); })) {
    new MapOverlay(this, workspace, *dots_, marks_); // the plot owns its layerables
    setAccessibleName(tr("Map"));
    setMinimumSize(240, 160);
    setFocusPolicy(Qt::StrongFocus);
    setPlottingHint(QCP::phImmediateRefresh, false); // so that a replot and the overlay's are painted once
    setContextMenuPolicy(Qt::PreventContextMenu);
    axisRect()->setMinimumMargins({0, 6, 8, 0});
    applyPlotTheme(*this);
    showAxes();
    setTool(Tool::Play);

    overlayTimer_.setSingleShot(true);
    connect(&overlayTimer_, &QTimer::timeout, this, [this] { layer("overlay")->replot(); });
    connect(&workspace.map, &MapModel::axesChanged, this, &MapView::showAxes);
    connect(&workspace.map, &MapModel::aboutToMove, this, [this] { dots_->glideFromHere(); });
    connect(&workspace.performance, &Performance::advanced, this, &MapView::refreshOverlay);
    connect(&workspace.performance, &Performance::changed, this, &MapView::refreshOverlay);
    connect(&workspace.map, &MapModel::changed, this, &MapView::refresh);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.pool) {
            dots_->outdate();
        }
    });
    connect(&workspace.map, &MapModel::markedChanged, this, &MapView::refreshOverlay);
    connect(&workspace.selection, &Selection::changed, this, [this] {
        dots_->outdate();
        replot(rpQueuedReplot);
    });
    connect(&workspace.audition, &Audition::soundingUnitsChanged, this, &MapView::refreshOverlay);
    connect(&workspace.importer, &Importer::busyChanged, this, &MapView::refreshOverlay);
    connect(&workspace.outside, &OutsideTarget::soundChanged, this, &MapView::refreshOverlay);
    keepView();
}

void MapView::keepView() {
    const auto zoom = [this] {
        return fitted_
                   ? QCborArray()
                   : QCborArray{xAxis->range().lower, xAxis->range().upper, yAxis->range().lower, yAxis->range().upper};
    };
    workspace_.view.keep("zoom", this, zoom, [this](const QCborValue& saved) {
        const QCPRange across(saved[0].toDouble(), saved[1].toDouble());
        const QCPRange up(saved[2].toDouble(), saved[3].toDouble());
        fitted_ = !QCPRange::validRange(across) || !QCPRange::validRange(up);
        if (!fitted_) {
            xAxis->setRange(across);
            yAxis->setRange(up);
        }
    });

    const auto target = [this] {
        const std::optional<QPointF> point = workspace_.map.point();
        return point ? QCborArray{point->x(), point->y()} : QCborArray();
    };
    workspace_.view.keep("target", this, target, [this](const QCborValue& saved) {
        const QPointF point(saved[0].toDouble(qQNaN()), saved[1].toDouble(qQNaN()));
        if (std::isfinite(point.manhattanLength())) {
            workspace_.map.setPoint(point);
            marks_.played = true;
        }
    });
}

void MapView::setTool(Tool tool) {
    tool_ = tool;
    constexpr std::array kCursors{Qt::ArrowCursor, Qt::CrossCursor, Qt::CrossCursor, Qt::OpenHandCursor,
                                  Qt::CrossCursor};
    setCursor(kCursors.at(static_cast<std::size_t>(tool)));
}

void MapView::fit() {
    fitted_ = true;
    refresh();
}

void MapView::zoom(double factor, QPointF centre) {
    const QPointF place = transformOf(*this).toPlace(centre);
    const auto zoomAxis = [factor](QCPAxis* axis, double about) {
        // Places are floats, which cannot be told apart much closer in than this.
        const double size = axis->range().size() / factor;
        if (size > 1e-5 * std::max(1.0, std::abs(about)) && size < 1e6) {
            axis->scaleRange(1 / factor, about);
        }
    };
    zoomAxis(xAxis, place.x());
    zoomAxis(yAxis, place.y());
    fitted_ = false;
    refresh();
}

QPointF MapView::pixelOf(UnitId unit) const {
    return transformOf(*this).toPixel(workspace_.map.layout(), workspace_.corpus().rowOf(unit));
}

DotScene MapView::scene() const {
    DotScene made{workspace_.map.sharedLayout(), workspace_.document.pool(), workspace_.corpus().units()};
    const Selection& selection = workspace_.selection;
    // An open folder is all that the map shows, so marking its dots would tell nothing.
    if (!selection.wholeNodes() || selection.units().size() < made.pool.size()) {
        made.selected = selection.sharedUnits();
    }
    if (workspace_.map.channels().colour.kind == MapChannel::Kind::Tag) {
        made.backdrop = tagColour(workspace_.corpus(), TagId::None);
    }
    return made;
}

std::optional<UnitId> MapView::unitNear(QPointF pixel, double radius) const {
    if (!workspace_.map.layout().placed) {
        return std::nullopt;
    }
    const auto row = dotNear(workspace_.map.layout(), workspace_.document.pool(), transformOf(*this), pixel, radius);
    return row ? std::optional(workspace_.corpus().units().ids()[*row]) : std::nullopt;
}

void MapView::showAxes() {
    showChannel(*xAxis, workspace_.map.channels().x);
    showChannel(*yAxis, workspace_.map.channels().y);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setTickLabels(!workspace_.map.channels().spread); // the places are then no longer the values
    }
    marks_ = {.played = marks_.played};
    workspace_.map.setPoint(std::nullopt);
    fitted_ = true;
}

void MapView::refresh() {
    const Pool& pool = workspace_.document.pool();
    const bool showsDots = !pool.empty() && workspace_.map.layout().placed;
    if (fitted_ && showsDots) {
        const PlaceRange across = rangeToShow(workspace_.map.layout().x, pool);
        const PlaceRange up = rangeToShow(workspace_.map.layout().y, pool);
        xAxis->setRange(across.low, across.high);
        yAxis->setRange(up.low, up.high);
    }
    xAxis->setVisible(showsDots);
    yAxis->setVisible(showsDots);
    replot(rpQueuedReplot);
}

void MapView::refreshOverlay() {
    overlayTimer_.start(0);
}

void MapView::resizeEvent(QResizeEvent* event) {
    // Laying out the docks resizes it several times over, and a large map is worth drawing only once.
    if (workspace_.corpus().units().size() <= kMostDotsAtOnce) {
        QCustomPlot::resizeEvent(event);
        return;
    }
    setViewport(rect());
    replot(rpQueuedReplot);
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
    marks_.hovered.reset();
    if (gesture.tool == Tool::Play) {
        moveTarget(event->position(), true);
    } else if (gesture.tool == Tool::Path) {
        gesture.clock.start();
        marks_.path = {{{0, moveTarget(event->position(), true)}}};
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
    // The target starts from the one unit that it has selected, and plays on among a sound's or a folder's.
    const bool plays = tool_ == Tool::Play && (selection.units().size() <= 1 || selection.wholeNodes());
    const std::optional<UnitId> unit = plays ? std::nullopt : unitNear(press.position(), kOnTheDot);
    return unit && selection.contains(*unit) && !selection.wholeNodes() ? unit : std::nullopt;
}

void MapView::carry(UnitId unit) {
    gesture_.reset();
    marks_.outline.clear();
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
    marks_.outline.clear();
    if (const std::optional<UnitId> unit = unitNear(event->position(), kPickRadius); unit != marks_.hovered) {
        marks_.hovered = unit;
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
        workspace_.performance.addPath(std::exchange(marks_.path, {}));
    } else if (gesture.tool == Tool::Play) {
        workspace_.performance.liftPointer();
    } else if (!gesture.moved) {
        click(gesture, event->globalPosition().toPoint());
    } else if (!marks_.outline.isEmpty()) {
        selectOutline(gesture.mode);
    }
    marks_.outline.clear();
    refreshOverlay();
}

MapPoint MapView::moveTarget(QPointF pixel, bool pressed) {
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
    marks_.played = true;
    const std::optional<UnitId> unit = unitNear(pixel, std::numeric_limits<double>::infinity());
    if (unit && (pressed || unit != workspace_.selection.currentUnit())) {
        workspace_.selection.selectUnit(*unit, pressed ? Selection::Cause::Choice : Selection::Cause::Drag);
    }
    refreshOverlay();
    return point;
}

void MapView::extendPath(const Gesture& gesture, QPointF pixel) {
    marks_.path.corners.push_back({static_cast<double>(gesture.clock.elapsed()) / 1000, moveTarget(pixel, false)});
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
    moveTarget(pixelOf(workspace_.corpus().units().ids()[to]), true);
    workspace_.performance.liftPointer();
}

void MapView::drag(Gesture& gesture, QPointF pixel) {
    gesture.moved = gesture.moved || (pixel - gesture.start).manhattanLength() > 3;
    if (gesture.tool == Tool::Play) {
        moveTarget(pixel, false);
    } else if (gesture.tool == Tool::Path) {
        extendPath(gesture, pixel);
    } else if (!gesture.moved) {
        return;
    } else if (gesture.tool == Tool::Pan) {
        const QPointF shift = transformOf(*this).toPlace(gesture.last) - transformOf(*this).toPlace(pixel);
        xAxis->moveRange(shift.x());
        yAxis->moveRange(shift.y());
        fitted_ = false;
        refresh();
    } else if (gesture.tool == Tool::Box) {
        marks_.outline = QRectF(gesture.start, pixel).normalized();
    } else {
        marks_.outline << gesture.last << pixel;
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
    for (const Row row : dotsWithin(layout, workspace_.document.pool(), transform, marks_.outline)) {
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
    marks_.hovered.reset();
    refreshOverlay();
}

void MapView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyPlotTheme(*this);
        workspace_.map.recolour();
    }
    QCustomPlot::changeEvent(event);
}

} // namespace smalti
