#pragma once

#include "widgets/views/map/MapOverlay.h"

namespace smalti {

/// The plot of units, and the mouse's part in it.
class MapView : public QCustomPlot {
    Q_OBJECT

public:
    enum class Tool : std::uint8_t { Play, Lasso, Box, Pan, Path };

    explicit MapView(Workspace& workspace);

    void setTool(Tool tool);
    /// Shows the whole pool, and keeps doing so until the user zooms or pans.
    void fit();
    void zoom(double factor, QPointF centre);

    [[nodiscard]] QPointF pixelOf(UnitId unit) const;
    [[nodiscard]] const DotLayer& dots() const { return *dots_; }

signals:
    /// A right click, after the unit under it has been selected.
    void menuWanted(QPoint globalPosition);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Gesture {
        Tool tool;
        Qt::MouseButton button;
        Selection::Mode mode;
        QPointF start;
        QPointF last;
        bool moved = false;
        QElapsedTimer clock;
        std::optional<UnitId> carried; ///< to be dragged out of the map, with the selection if it is in that
    };

    [[nodiscard]] DotScene scene() const;
    [[nodiscard]] std::optional<UnitId> unitNear(QPointF pixel, double radius) const;
    /// Has the zoom and the target remembered.
    void keepView();
    void showAxes();
    void refresh();
    void refreshOverlay();
    /// Plays there, as the Perform tab says. `pressed` is for a new gesture.
    MapPoint moveTarget(QPointF pixel, bool pressed);
    /// The unit that a press there picks up, if any.
    [[nodiscard]] std::optional<UnitId> unitToCarry(const QMouseEvent& press) const;
    void carry(UnitId unit);
    void extendPath(const Gesture& gesture, QPointF pixel);
    void drag(Gesture& gesture, QPointF pixel);
    void click(const Gesture& gesture, QPoint globalPosition);
    void selectOutline(Selection::Mode mode);

    Workspace& workspace_;
    MapMarks marks_;
    DotLayer* dots_;
    Tool tool_ = Tool::Play;
    std::optional<Gesture> gesture_;
    bool fitted_ = true;
    QTimer overlayTimer_;
};

} // namespace smalti
