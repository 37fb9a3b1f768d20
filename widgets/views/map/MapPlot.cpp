#include "widgets/views/map/MapPlot.h"

#include "widgets/kit/plots/Plot.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/views/common/MapAxes.h"

#include <QCborArray>

namespace smalti {

MapPlot::MapPlot(Workspace& workspace)
    : workspace_(workspace), dots_(new DotLayer(this, workspace.jobs, [this] { return scene(); })) {
    new MapOverlay(this, workspace, *dots_, marks_); // the plot owns its layerables
    setMinimumSize(240, 160);
    setPlottingHint(QCP::phImmediateRefresh, false); // so that a replot and the overlay's are painted once
    axisRect()->setMinimumMargins({0, 6, 8, 0});
    applyPlotTheme(*this);
    showAxes();

    overlayTimer_.setSingleShot(true);
    connect(&overlayTimer_, &QTimer::timeout, this, [this] { layer("overlay")->replot(); });
    connect(&workspace.map, &MapModel::axesChanged, this, &MapPlot::showAxes);
    connect(&workspace.map, &MapModel::aboutToMove, this, [this] { dots_->glideFromHere(); });
    connect(&workspace.performance, &Performance::advanced, this, &MapPlot::refreshOverlay);
    connect(&workspace.performance, &Performance::changed, this, &MapPlot::refreshOverlay);
    connect(&workspace.map, &MapModel::changed, this, &MapPlot::refresh);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.pool) {
            dots_->outdate();
        }
    });
    connect(&workspace.map, &MapModel::markedChanged, this, &MapPlot::refreshOverlay);
    connect(&workspace.selection, &Selection::changed, this, [this] {
        dots_->outdate();
        replot(rpQueuedReplot);
    });
    connect(&workspace.audition, &Audition::soundingUnitsChanged, this, &MapPlot::refreshOverlay);
    connect(&workspace.importer, &Importer::busyChanged, this, &MapPlot::refreshOverlay);
    connect(&workspace.outside, &OutsideTarget::soundChanged, this, &MapPlot::refreshOverlay);
    keepView();
}

void MapPlot::keepView() {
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

    const auto crosshair = [this] {
        const std::optional<QPointF> point = workspace_.map.point();
        return point ? QCborArray{point->x(), point->y()} : QCborArray();
    };
    workspace_.view.keep("target", this, crosshair, [this](const QCborValue& saved) {
        const QPointF point(saved[0].toDouble(qQNaN()), saved[1].toDouble(qQNaN()));
        if (std::isfinite(point.manhattanLength())) {
            workspace_.map.setPoint(point);
            marks_.played = true;
        }
    });
}

void MapPlot::fit() {
    fitted_ = true;
    refresh();
}

void MapPlot::zoom(double factor, QPointF centre) {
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

void MapPlot::pan(QPointF from, QPointF to) {
    const QPointF shift = transformOf(*this).toPlace(from) - transformOf(*this).toPlace(to);
    xAxis->moveRange(shift.x());
    yAxis->moveRange(shift.y());
    fitted_ = false;
    refresh();
}

QPointF MapPlot::pixelOf(UnitId unit) const {
    return transformOf(*this).toPixel(workspace_.map.layout(), workspace_.corpus().rowOf(unit));
}

DotScene MapPlot::scene() const {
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

std::optional<UnitId> MapPlot::unitNear(QPointF pixel, double radius) const {
    if (!workspace_.map.layout().placed) {
        return std::nullopt;
    }
    const auto row = dotNear(workspace_.map.layout(), workspace_.document.pool(), transformOf(*this), pixel, radius);
    return row ? std::optional(workspace_.corpus().units().ids()[*row]) : std::nullopt;
}

void MapPlot::showAxes() {
    showChannel(*xAxis, workspace_.map.channels().x);
    showChannel(*yAxis, workspace_.map.channels().y);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setTickLabels(!workspace_.map.channels().spread); // the places are then no longer the values
    }
    marks_ = {.played = marks_.played};
    workspace_.map.setPoint(std::nullopt);
    fitted_ = true;
}

void MapPlot::refresh() {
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

void MapPlot::refreshOverlay() {
    overlayTimer_.start(0);
}

void MapPlot::resizeEvent(QResizeEvent* event) {
    // Laying out the docks resizes it several times over, and a large map is worth drawing only once.
    if (!isLarge(workspace_.corpus())) {
        QCustomPlot::resizeEvent(event);
        return;
    }
    setViewport(rect());
    replot(rpQueuedReplot);
}

void MapPlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyPlotTheme(*this);
        workspace_.map.recolour();
    }
    QCustomPlot::changeEvent(event);
}

} // namespace smalti
