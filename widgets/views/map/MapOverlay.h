#pragma once

#include "widgets/session/Workspace.h"
#include "widgets/views/map/DotLayer.h"

namespace smalti {

/// What the user is doing on the map.
struct MapMarks {
    bool played = false; ///< the crosshair has been dragged, and needs no more explaining
    std::optional<UnitId> hovered;
    MapPath path;      ///< that is being drawn
    QPolygonF outline; ///< of a lasso or a box, in pixels
};

/// In pixels: where the outside sound belongs, or the nearest point in view. Nothing if there is none.
std::optional<QPointF> outsideMarker(const QCustomPlot& plot, const Workspace& workspace);

/// Draws what changes with every movement, on a buffered layer, so that the dots need not be drawn again for it.
class MapOverlay : public QCPLayerable {
    Q_DECLARE_TR_FUNCTIONS(MapOverlay)

public:
    MapOverlay(QCustomPlot* plot, const Workspace& workspace, const DotLayer& dots, const MapMarks& marks);

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override;
    [[nodiscard]] QRect clipRect() const override { return mParentPlot->axisRect()->rect(); }
    void draw(QCPPainter* painter) override;

private:
    void ring(QPainter& painter, UnitId unit, double gap) const;
    /// The lines on which outliers are held.
    void drawEdges(QPainter& painter) const;
    void drawPath(QPainter& painter) const;
    /// The drawn paths, and the targets with their radius.
    void drawPerformance(QPainter& painter) const;
    void drawTarget(QPainter& painter, QPointF centre) const;
    void drawOutside(QPainter& painter, QPointF centre) const;
    void drawDetails(QPainter& painter, Row row) const;
    [[nodiscard]] QString emptyText() const;

    const Workspace& workspace_;
    const DotLayer& dots_;
    const MapMarks& marks_;
};

} // namespace smalti
