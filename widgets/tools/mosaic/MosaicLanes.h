#pragma once

#include "widgets/kit/timeline/TimelineView.h"
#include "widgets/tools/common/PiecePlayer.h"
#include "widgets/tools/mosaic/TileEditor.h"

namespace smalti {

/// The target above and the tiles below, a line for each layer and coloured as on the map. A tile can be dragged,
/// trimmed and dropped on, and a drag in the ruler makes a loop.
class MosaicLanes : public TimelineView {
    Q_OBJECT

public:
    MosaicLanes(Workspace& workspace, const MosaicModel& model, TileEditor& editor);

    [[nodiscard]] QRect targetLane() const;
    [[nodiscard]] QRectF rectOfTile(const Tile& tile) const;

protected:
    void paintContent(QPainter& painter) override;
    void paintMotion(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    enum class Grip : std::uint8_t { Body, Start, End, Loop };

    struct Drag {
        Grip grip;
        double from;
        double to;
        bool moved = false;
    };

    [[nodiscard]] QRect tileLane() const;
    [[nodiscard]] std::optional<std::size_t> tileAt(QPointF position) const;
    [[nodiscard]] Grip gripAt(QPointF position) const;
    [[nodiscard]] static Tile dragged(Tile tile, const Drag& drag);
    void paintTile(QPainter& painter, std::size_t index) const;
    void pick(std::size_t index);

    Workspace& workspace_;
    const MosaicModel& model_;
    PiecePlayer& player_;
    TileEditor& editor_;
    int layers_ = 1;
    std::optional<Drag> drag_;
    std::optional<std::size_t> dropTile_;
};

} // namespace smalti
