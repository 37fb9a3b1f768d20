#pragma once

#include "core/audio/analysis/AnalysisSignal.h"

#include <QWidget>

#include <optional>

namespace smalti {

/// A view along time, with a ruler on top. The wheel zooms; Shift with the wheel, or the middle button, scrolls.
/// What it shows is kept as a picture, so that a moving playhead costs almost nothing.
class TimelineView : public QWidget {
    Q_OBJECT

public:
    TimelineView();

    [[nodiscard]] double xOf(double time) const;
    [[nodiscard]] double timeAt(double x) const;
    /// Everything under the ruler.
    [[nodiscard]] QRect body() const;

    void zoom(double factor, double aboutTime);
    void showAll();

    /// A stretch that is in view, of a timeline of that length.
    struct Zoom {
        double length = 0;
        Segment shown;
    };
    [[nodiscard]] Zoom zoomState() const { return awaited_.value_or(Zoom{length_, shown_}); }
    /// It waits for the timeline to have that length, since its sound may still be on its way.
    void restoreZoom(Zoom zoom);

signals:
    /// A click in the ruler.
    void playWanted(double time);

protected:
    struct Tick {
        double time = 0;
        QString label;
    };
    static constexpr double kLeastTickSpacing = 70; ///< in pixels

    /// Those of the ruler that are in view. By default they are round numbers of seconds.
    [[nodiscard]] virtual std::vector<Tick> ticks() const;
    /// Draws into body(). It is called again only after redraw().
    virtual void paintContent(QPainter& painter) = 0;
    /// Draws what moves, on top.
    virtual void paintMotion(QPainter& painter) = 0;

    /// 0 for nothing to show. Another length shows it whole.
    void setLength(double seconds);
    /// The same, but a view that is zoomed in stays where it is.
    void changeLength(double seconds);
    [[nodiscard]] double length() const { return length_; }
    [[nodiscard]] Segment shown() const { return shown_; }
    void reveal(double time);
    void redraw();
    /// The part of `lane` that a stretch of time takes, cut off a little beyond the view.
    [[nodiscard]] QRectF rectOf(Segment segment, const QRect& lane) const;
    void paintPlayhead(QPainter& painter, std::optional<double> time, const QRect& lane) const;

    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void show(Segment stretch);
    void paintRuler(QPainter& painter) const;

    double length_ = 0;
    Segment shown_{0, 1};
    std::optional<Zoom> awaited_;
    double grabbedTime_ = 0;
    QPixmap picture_;
};

} // namespace smalti
