#pragma once

#include "widgets/kit/timeline/Peaks.h"
#include "widgets/kit/timeline/TimelineView.h"

namespace smalti {

/// A sound ready to be drawn.
struct DrawnSound {
    /// Reads the whole sound, so it belongs on a worker.
    explicit DrawnSound(const SharedSound& sound);

    Peaks peaks;
    Samples intensity; ///< in dB, in equal steps over the sound
};

/// Waveform and spectrogram before and after, and the intensity of both. A stretched sound is set against its source
/// as if they were equally long.
class DiffusionView : public TimelineView {
    Q_OBJECT

public:
    DiffusionView();

    void setSounds(std::shared_ptr<const DrawnSound> before, std::shared_ptr<const DrawnSound> after);
    /// As a part of the whole.
    void setPlayhead(std::optional<double> part);

signals:
    /// `part` is of the whole.
    void clicked(bool after, double part);

protected:
    void paintContent(QPainter& painter) override;
    void paintMotion(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRect lane(double from, double to) const;
    void paintSound(QPainter& painter, const DrawnSound& drawn, double top, const QColor& colour,
                    const QString& name) const;

    std::shared_ptr<const DrawnSound> before_;
    std::shared_ptr<const DrawnSound> after_;
    std::optional<double> playhead_;
};

} // namespace smalti
