#pragma once

#include "widgets/views/map/MapOverlay.h"

namespace smalti {

/// The plot of units: its axes, its dots, what is drawn over them, and how much of it is in view.
class MapPlot : public QCustomPlot {
    Q_OBJECT

public:
    explicit MapPlot(Workspace& workspace);

    /// Shows the whole pool, and keeps doing so until the user zooms or pans.
    void fit();
    void zoom(double factor, QPointF centre);
    /// Moves what lies at one pixel to another.
    void pan(QPointF from, QPointF to);

    [[nodiscard]] QPointF pixelOf(UnitId unit) const;
    [[nodiscard]] const DotLayer& dots() const { return *dots_; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

    [[nodiscard]] std::optional<UnitId> unitNear(QPointF pixel, double radius) const;
    /// A change to them is drawn after refreshOverlay().
    MapMarks& marks() { return marks_; }
    void refreshOverlay();

private:
    [[nodiscard]] DotScene scene() const;
    /// Has the zoom and the crosshair remembered.
    void keepView();
    void showAxes();
    void refresh();

    Workspace& workspace_;
    MapMarks marks_;
    DotLayer* dots_;
    bool fitted_ = true;
    QTimer overlayTimer_;
};

} // namespace smalti
