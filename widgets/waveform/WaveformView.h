#pragma once

#include "document/Workspace.h"
#include "timeline/Peaks.h"
#include "timeline/TimelineView.h"

namespace smalti {

/// The current node's sound with its units. A click selects and plays a unit, and a drag selects several.
class WaveformView : public TimelineView {
    Q_OBJECT

public:
    explicit WaveformView(Workspace& workspace);

signals:
    void menuWanted(QPoint globalPosition);

protected:
    void paintContent(QPainter& painter) override;
    void paintMotion(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void followSelection();
    void load();
    [[nodiscard]] std::vector<UnitId> unitsBetween(double from, double to) const;
    void paintUnit(QPainter& painter, Row row) const;

    Workspace& workspace_;
    std::optional<NodeId> node_;
    std::vector<Row> rows_; ///< in order of time
    std::string loadedKey_;
    std::optional<Peaks> peaks_;
    QString problem_;
    std::optional<double> pressedTime_;
    Job loading_;
};

} // namespace smalti
