#pragma once

#include "widgets/kit/timeline/TimelineView.h"
#include "widgets/tools/mosaic/TileSelection.h"

namespace smalti {

/// The picture of a mosaic: the target above, and the tiles below, a line for each layer and coloured as on the map.
/// Where there is a tempo, the ruler counts bars and beats.
class LanesView : public TimelineView {
    Q_OBJECT

public:
    LanesView(Workspace& workspace, const MosaicModel& model, const TileSelection& selection);

    [[nodiscard]] QRect targetLane() const;
    [[nodiscard]] QRect tileLane() const;
    [[nodiscard]] QRectF rectOfLayer(int layer) const;
    [[nodiscard]] QRectF rectOfTile(const Tile& tile) const;
    /// What it says while there are no tiles, in place of how to begin.
    void setWaitingText(const QString& text);

protected:
    [[nodiscard]] std::vector<Tick> ticks() const override;
    void paintContent(QPainter& painter) override;
    void paintMotion(QPainter& painter) override;

private:
    void paintTarget(QPainter& painter) const;
    void paintTile(QPainter& painter, std::size_t index) const;
    void paintName(QPainter& painter, const Tile& tile, const QRectF& area) const;
    void paintGrid(QPainter& painter) const;

    Workspace& workspace_;
    const MosaicModel& model_;
    const TileSelection& selection_;
    QString waitingText_;
};

} // namespace smalti
