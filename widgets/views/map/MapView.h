#pragma once

#include "widgets/views/map/MapPlot.h"

namespace smalti {

/// The map, with what the mouse and the keys do on it.
class MapView : public MapPlot {
    Q_OBJECT

public:
    enum class Tool : std::uint8_t { Play, Lasso, Box, Pan, Path };

    explicit MapView(Workspace& workspace);

    void setTool(Tool tool);

signals:
    /// A right click, after the unit under it has been selected.
    void menuWanted(QPoint globalPosition);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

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

    /// Plays there, as the Perform tab says. `pressed` is for a new gesture.
    MapPoint moveCrosshair(QPointF pixel, bool pressed);
    /// The unit that a press there picks up, if any.
    [[nodiscard]] std::optional<UnitId> unitToCarry(const QMouseEvent& press) const;
    void carry(UnitId unit);
    void extendPath(const Gesture& gesture, QPointF pixel);
    void drag(Gesture& gesture, QPointF pixel);
    void click(const Gesture& gesture, QPoint globalPosition);
    void selectOutline(Selection::Mode mode);

    Workspace& workspace_;
    Tool tool_ = Tool::Play;
    std::optional<Gesture> gesture_;
};

} // namespace smalti
