#pragma once

#include "core/tools/vocoder/VocoderTrace.h"
#include "widgets/kit/timeline/TimelineView.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// The input's and the output's spectrograms, and under them each band's sources in their colours on the map.
class VocoderView : public TimelineView {
    Q_OBJECT

public:
    explicit VocoderView(Workspace& workspace);

    /// A live trace is drawn against full scale, so that a quiet room looks quiet.
    void setTrace(const VocoderTrace& trace, bool live);
    void setPlayhead(std::optional<double> time);

    [[nodiscard]] QRect lane(int index) const;

signals:
    void inputClicked(double time);
    /// The pointer is over that time.
    void pointedAt(double time);

protected:
    void paintContent(QPainter& painter) override;
    void paintMotion(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void paintSources(QPainter& painter) const;
    [[nodiscard]] std::optional<UnitId> sourceUnder(QPointF point) const;

    Workspace& workspace_;
    VocoderTrace trace_;
    bool live_ = false;
    std::optional<double> playhead_;
};

} // namespace smalti
