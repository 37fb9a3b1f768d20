#pragma once

#include "widgets/kit/timeline/TimelineView.h"
#include "widgets/session/Workspace.h"
#include "widgets/views/waveform/BoundaryDrag.h"
#include "widgets/views/waveform/SoundPicture.h"

namespace smalti {

/// The current node's sound with its units. A click selects and plays a unit, a drag along the sound selects several,
/// and a drag up or down takes the selection out. A boundary can be dragged, and a double click makes one.
class WaveformView : public TimelineView {
    Q_OBJECT

public:
    explicit WaveformView(Workspace& workspace);

    void showSpectrogram(bool on);
    /// Cuts to show in place of the node's own; none for those again.
    void setPreview(const std::vector<Segment>& segments);
    void split(double time);

signals:
    void menuWanted(QPoint globalPosition, double time);

protected:
    void paintContent(QPainter& painter) override;
    void paintMotion(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void followSelection();
    void load();
    [[nodiscard]] std::vector<UnitId> unitsBetween(double from, double to) const;
    [[nodiscard]] std::optional<double> boundaryAt(QPointF position) const;
    /// Moves the unit's start, or with Shift its end, the way that the arrow key points.
    void nudgeBoundary(Row row, const QKeyEvent& event);
    void clickUnit(const QMouseEvent& event);
    void dragFrom(double pressedTime, QPoint to);
    void paintUnit(QPainter& painter, Row row) const;

    Workspace& workspace_;
    std::optional<NodeId> node_;
    std::vector<Row> rows_; ///< in order of time
    SoundPicture picture_;
    std::optional<double> pressedTime_;
    std::optional<QPoint> undecidedAt_; ///< the press, until it has moved far enough to show which way it goes
    std::optional<BoundaryDrag> drag_;
    std::vector<Segment> preview_;
    bool spectrogram_ = false;
};

} // namespace smalti
