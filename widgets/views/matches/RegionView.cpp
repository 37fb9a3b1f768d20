#include "widgets/views/matches/RegionView.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Theme.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>

namespace smalti {

RegionView::RegionView(Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Outside sound's waveform"));
    setToolTip(tr("Drag the region along the sound to hear its matches. The wheel zooms"));
    setFixedHeight(fontMetrics().height() + 42);
    const OutsideTarget& outside = workspace.outside;
    connect(&outside, &OutsideTarget::soundChanged, this, [this, &outside] {
        setLength(outside.sound() != nullptr ? outside.sound()->peaks.sound()->seconds() : 0);
    });
    connect(&outside, &OutsideTarget::regionChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace.search, &SearchSession::subjectChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace.audition, &Audition::advanced, this, qOverload<>(&QWidget::update));
    connect(this, &TimelineView::playWanted, this, [this, &outside](double time) {
        workspace_.audition.playOutside(outside.sound()->peaks.sound(), {time, length() - time});
    });
}

void RegionView::playRegion() {
    if (const OutsideSound* sound = workspace_.outside.sound()) {
        workspace_.audition.playOutside(sound->peaks.sound(), workspace_.outside.region());
    }
}

void RegionView::paintContent(QPainter& painter) {
    if (const OutsideSound* sound = workspace_.outside.sound()) {
        painter.setPen(theme().untagged);
        sound->peaks.paint(painter, body().adjusted(0, 2, 0, -2), shown());
    }
}

void RegionView::paintMotion(QPainter& painter) {
    if (const OutsideSound* sound = workspace_.outside.sound()) {
        const QRectF area = rectOf(workspace_.outside.region(), body());
        painter.fillRect(area, withAlpha(theme().accent, 60));
        for (const double x : {area.left(), area.right() - 2}) {
            painter.fillRect(QRectF(x, area.top(), 2, area.height()), theme().accent);
        }
        if (workspace_.search.aim() != SearchSession::Aim::File) { // the list under it is not about it
            painter.fillRect(rect(), withAlpha(theme().canvas, 190));
            paintLaneName(painter, body(),
                          tr("%1: click to match it")
                              .arg(fontMetrics().elidedText(workspace_.outside.name(), Qt::ElideMiddle, width() / 2)));
        }
        paintPlayhead(painter, workspace_.audition.playhead(sound->peaks.sound().get()), rect());
    }
}

RegionView::Grip RegionView::gripAt(double x) const {
    constexpr double kGrabPixels = 5;
    const Segment region = workspace_.outside.region();
    const double left = xOf(region.onset);
    const double right = xOf(region.end());
    const double endWidth = right - left > 4 * kGrabPixels ? kGrabPixels : -kGrabPixels; // a narrow one only slides
    if (region.duration < 0.9 * length() && x > left + endWidth && x < right - endWidth) {
        return {.slides = true, .time = timeAt(x) - region.onset, .pressedX = x};
    }
    if (std::abs(x - left) <= kGrabPixels || std::abs(x - right) <= kGrabPixels) {
        return {.time = std::abs(x - left) <= kGrabPixels ? region.end() : region.onset, .pressedX = x};
    }
    return {.time = timeAt(x), .pressedX = x};
}

void RegionView::mousePressEvent(QMouseEvent* event) {
    TimelineView::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && body().contains(event->pos())) {
        grip_ = gripAt(event->position().x());
    }
}

void RegionView::mouseMoveEvent(QMouseEvent* event) {
    TimelineView::mouseMoveEvent(event);
    const double x = event->position().x();
    if (!grip_) {
        setCursor(gripAt(x).slides ? Qt::OpenHandCursor : Qt::SplitHCursor);
        return;
    }
    grip_->moved = grip_->moved || std::abs(x - grip_->pressedX) > 2;
    const double time = std::clamp(timeAt(x), 0.0, length());
    if (grip_->moved) {
        workspace_.outside.setRegion(grip_->slides
                                         ? Segment{time - grip_->time, workspace_.outside.region().duration}
                                         : Segment{std::min(time, grip_->time), std::abs(time - grip_->time)});
    }
}

void RegionView::mouseReleaseEvent(QMouseEvent* event) {
    const OutsideSound* sound = workspace_.outside.sound();
    const std::optional<Grip> grip = std::exchange(grip_, std::nullopt);
    if (!grip || grip->moved || sound == nullptr) {
        return;
    }
    // A click on the region plays it, and one beside it goes to the unit there.
    const double time = timeAt(event->position().x());
    const auto holdsIt = [time](Segment stretch) { return stretch.onset <= time && time < stretch.end(); };
    if (holdsIt(workspace_.outside.region()) || workspace_.search.aim() != SearchSession::Aim::File) {
        workspace_.search.setAim(SearchSession::Aim::File);
        playRegion();
    } else {
        const auto cut = std::ranges::find_if(sound->cuts, holdsIt);
        workspace_.outside.setRegion(cut != sound->cuts.end() ? *cut
                                                              : Segment{time, workspace_.outside.region().duration});
    }
}

void RegionView::keyPressEvent(QKeyEvent* event) {
    const OutsideSound* sound = workspace_.outside.sound();
    if (sound == nullptr || (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right)) {
        TimelineView::keyPressEvent(event);
        return;
    }
    const double onset = workspace_.outside.region().onset;
    const bool back = event->key() == Qt::Key_Left;
    const auto next = back ? std::ranges::lower_bound(sound->cuts, onset - 1e-6, {}, &Segment::onset)
                           : std::ranges::upper_bound(sound->cuts, onset + 1e-6, {}, &Segment::onset);
    if (next != (back ? sound->cuts.begin() : sound->cuts.end())) {
        workspace_.outside.setRegion(back ? *(next - 1) : *next);
        reveal(workspace_.outside.region().onset);
    }
}

} // namespace smalti
