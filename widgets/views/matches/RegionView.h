#pragma once

#include "widgets/kit/timeline/TimelineView.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// The outside sound's waveform with the region that is matched. A drag moves the region or one of its ends, or draws
/// a new one beside it. The arrow keys step through the units that the sound would have.
class RegionView : public TimelineView {
    Q_OBJECT
public:
    explicit RegionView(Workspace& workspace);

    void playRegion();

protected:
    void paintContent(QPainter& painter) override;
    void paintMotion(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Grip {
        bool slides = false; ///< or else it stretches the region from `time` to the pointer
        double time = 0;     ///< for sliding, from the region's start
        double pressedX = 0;
        bool moved = false;
    };

    [[nodiscard]] Grip gripAt(double x) const;

    Workspace& workspace_;
    std::optional<Grip> grip_;
};

} // namespace smalti
