#pragma once

#include "widgets/kit/timeline/Peaks.h"
#include "widgets/kit/timeline/TimelineView.h"
#include "widgets/tools/common/ToolSession.h"

namespace smalti {

/// The waveform and the spectrogram of a session's piece. A click plays from there.
class ResultView : public TimelineView {
    Q_OBJECT
public:
    /// `hint` says how to begin, while there is no piece.
    ResultView(Workspace& workspace, ToolSession& session, const QString& name, QString hint);

    /// Shows another sound, such as a note that was played, until the piece is next rendered.
    void showSound(const SharedSound& sound);

protected:
    void paintContent(QPainter& painter) override;
    void paintMotion(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void play(double time);

    Workspace& workspace_;
    const ToolSession& session_;
    QString hint_;
    std::optional<Peaks> peaks_;
    Job drawing_;
};

} // namespace smalti
