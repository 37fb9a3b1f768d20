#include "widgets/kit/timeline/TimelineView.h"

#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Theme.h"

#include <QPainter>
#include <QWheelEvent>

namespace smalti {

TimelineView::TimelineView() {
    setMinimumHeight(84);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

double TimelineView::xOf(double time) const {
    return (time - shown_.onset) / shown_.duration * width();
}

double TimelineView::timeAt(double x) const {
    return shown_.onset + x / width() * shown_.duration;
}

QRect TimelineView::body() const {
    return rect().adjusted(0, fontMetrics().height() + 2, 0, 0);
}

void TimelineView::zoom(double factor, double aboutTime) {
    constexpr double kClosest = 0.005;
    const double duration = std::min(length_, std::max(kClosest, shown_.duration / factor));
    show({aboutTime - (aboutTime - shown_.onset) * duration / shown_.duration, duration});
}

void TimelineView::showAll() {
    show({0, length_});
}

void TimelineView::setLength(double seconds) {
    if (seconds != length_) {
        length_ = seconds;
        showAll();
    }
    if (awaited_ && length_ > 0) {
        const Zoom zoom = *std::exchange(awaited_, std::nullopt);
        show(zoom.length == length_ ? zoom.shown : shown_);
    }
    redraw();
}

void TimelineView::changeLength(double seconds) {
    const Segment before = shown_;
    const bool zoomedIn = before.duration < std::min(length_, seconds);
    setLength(seconds);
    if (zoomedIn) {
        show(before);
    }
}

void TimelineView::restoreZoom(Zoom zoom) {
    const bool zoomedIn = zoom.shown.duration > 0 && zoom.shown.duration < zoom.length && zoom.shown.onset >= 0;
    awaited_ = zoomedIn ? std::optional(zoom) : std::nullopt;
    if (zoom.length == length_) {
        setLength(length_);
    }
}

void TimelineView::reveal(double time) {
    if (time < shown_.onset || time >= shown_.end()) {
        show({time - shown_.duration / 20, shown_.duration});
    }
}

void TimelineView::show(Segment stretch) {
    if (length_ > 0) {
        shown_ = {std::clamp(stretch.onset, 0.0, length_ - stretch.duration), stretch.duration};
    }
    redraw();
}

void TimelineView::redraw() {
    picture_ = {};
    update();
}

QRectF TimelineView::rectOf(Segment segment, const QRect& lane) const {
    constexpr double kBeyond = 20;
    const double left = std::clamp(xOf(segment.onset), -kBeyond, width() + kBeyond);
    const double right = std::clamp(xOf(segment.end()), -kBeyond, width() + kBeyond);
    return {left, static_cast<double>(lane.top()), right - left, static_cast<double>(lane.height())};
}

void TimelineView::paintPlayhead(QPainter& painter, std::optional<double> time, const QRect& lane) const {
    if (time) {
        painter.fillRect(QRectF(xOf(*time) - 1, lane.top(), 2, lane.height()), theme().sounding);
    }
}

void TimelineView::paintEvent(QPaintEvent* /*event*/) {
    if (picture_.size() != size() * devicePixelRatioF()) {
        picture_ = QPixmap(size() * devicePixelRatioF());
        picture_.setDevicePixelRatio(devicePixelRatioF());
        picture_.fill(theme().canvas);
        QPainter painter(&picture_);
        painter.setFont(font());
        paintContent(painter);
        if (length_ > 0) {
            paintRuler(painter);
        }
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    paintMotion(painter);
}

std::vector<TimelineView::Tick> TimelineView::ticks() const {
    const double least = shown_.duration * kLeastTickSpacing / width();
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    double step = 10 * decade;
    for (const double multiple : {5, 2, 1}) {
        step = multiple * decade >= least ? multiple * decade : step;
    }
    const bool onAClock = shown_.end() > 60;
    constexpr std::array<double, 9> kClockSteps{15, 30, 60, 120, 300, 600, 900, 1800, 3600};
    if (const auto* const round = std::ranges::lower_bound(kClockSteps, least); onAClock && step > 10) {
        step = round != kClockSteps.end() ? *round : 3600 * std::ceil(least / 3600);
    }
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    std::vector<Tick> found;
    for (auto tick = static_cast<std::int64_t>(shown_.onset / step); static_cast<double>(tick) * step < shown_.end();
         ++tick) {
        const double time = static_cast<double>(tick) * step;
        found.push_back({time, onAClock ? clockText(time, decimals) : locale().toString(time, 'f', decimals) + " s"});
    }
    return found;
}

void TimelineView::paintRuler(QPainter& painter) const {
    const int height = body().top();
    painter.fillRect(0, 0, width(), height, theme().panel);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    painter.setFont(small);
    painter.setPen(theme().quietText);
    for (const auto& [time, label] : ticks()) {
        painter.fillRect(QRectF(xOf(time), 3, 1, height - 3), theme().line);
        painter.drawText(QRectF(xOf(time) + 4, 0, kLeastTickSpacing, height), Qt::AlignVCenter, label);
    }
    if (shown_.duration < length_) { // which part of the whole is in view
        painter.fillRect(
            QRectF(shown_.onset / length_ * width(), 0, std::max(4.0, shown_.duration / length_ * width()), 2),
            theme().accent);
    }
}

void TimelineView::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / 120;
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(notches.x()) > std::abs(notches.y())) {
        show({shown_.onset - (notches.x() + notches.y()) * shown_.duration / 8, shown_.duration});
    } else {
        zoom(std::pow(1.3, notches.y()), timeAt(event->position().x()));
    }
}

void TimelineView::mousePressEvent(QMouseEvent* event) {
    grabbedTime_ = timeAt(event->position().x());
    if (event->button() == Qt::LeftButton && event->position().y() < body().top() && length_ > 0) {
        emit playWanted(grabbedTime_);
    }
}

void TimelineView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::MiddleButton)) {
        show({shown_.onset + grabbedTime_ - timeAt(event->position().x()), shown_.duration});
    }
}

void TimelineView::keyPressEvent(QKeyEvent* event) {
    const bool back = event->key() == Qt::Key_PageUp;
    if (!back && event->key() != Qt::Key_PageDown) {
        QWidget::keyPressEvent(event);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        show({shown_.onset + (back ? -0.5 : 0.5) * shown_.duration, shown_.duration});
    } else {
        zoom(back ? 2 : 0.5, shown_.onset + shown_.duration / 2);
    }
}

void TimelineView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
}

} // namespace smalti
