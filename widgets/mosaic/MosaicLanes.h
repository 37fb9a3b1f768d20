#pragma once

#include "mosaic/MosaicSession.h"
#include "timeline/TimelineView.h"

namespace smalti {

/// The target above and the tiles below, coloured as on the map.
class MosaicLanes : public TimelineView {
    Q_OBJECT

public:
    MosaicLanes(Workspace& workspace, MosaicSession& session);

    [[nodiscard]] QRect targetLane() const;
    [[nodiscard]] QRect tileLane() const;

protected:
    void paintContent(QPainter& painter) override;
    void paintMotion(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;

private:
    [[nodiscard]] const Tile* tileAt(QPointF position) const;
    void paintTile(QPainter& painter, std::size_t index) const;

    Workspace& workspace_;
    MosaicSession& session_;
};

} // namespace smalti
