#pragma once

#include "widgets/tools/common/PiecePlayer.h"
#include "widgets/tools/mosaic/Alternatives.h"
#include "widgets/tools/mosaic/LanesView.h"
#include "widgets/tools/mosaic/TileActions.h"

namespace smalti {

/// What the mouse and the keys do in the lanes. Tiles are selected, dragged, trimmed and dropped on. A drag along the
/// target selects a range, and one in the ruler makes a loop.
class MosaicLanes : public LanesView {
    Q_OBJECT

public:
    /// The entries of `unitMenu` follow the tiles' own on a right click.
    MosaicLanes(Workspace& workspace, const MosaicModel& model, TileEditor& editor, Alternatives& alternatives,
                TileActions& actions, QMenu* unitMenu);

protected:
    bool event(QEvent* event) override;
    void paintMotion(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    enum class Grip : std::uint8_t { Body, Start, End, Loop, Range, Band };

    struct Drag {
        Grip grip;
        QPointF from;
        QPointF to;
        std::optional<std::size_t> tile; ///< that was under the pointer
        Qt::KeyboardModifiers modifiers;
        bool moved = false;
    };

    [[nodiscard]] std::optional<std::size_t> tileAt(QPointF position) const;
    [[nodiscard]] Grip gripAt(QPointF position) const;
    /// The time that the drag covers, on the grid if Snap is on.
    [[nodiscard]] Segment spanOf(const Drag& drag) const;
    /// By how much it moves whatever it holds.
    [[nodiscard]] double shiftOf(const Drag& drag) const;
    [[nodiscard]] int layersOf(const Drag& drag) const;
    [[nodiscard]] Tile dragged(Tile tile, const Drag& drag) const;
    void paintDrag(QPainter& painter, const Drag& drag) const;
    void finishClick(const Drag& drag);
    void finishDrag(const Drag& drag);
    void selectBetween(std::size_t one, std::size_t other);
    void showTip(QPointF position);

    const MosaicModel& model_;
    PiecePlayer& player_;
    TileEditor& editor_;
    TileSelection& selection_;
    Alternatives& alternatives_;
    TileActions& actions_;
    QMenu* unitMenu_;
    std::optional<Drag> drag_;
    std::optional<std::size_t> dropTile_;
};

} // namespace smalti
