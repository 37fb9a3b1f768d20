#include "widgets/tools/diffusion/DiffusionView.h"

#include "core/audio/dsp/Level.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/kit/timeline/Spectrogram.h"

#include <QMouseEvent>
#include <QPainter>

namespace smalti {
namespace {

// Parts of the height.
constexpr double kWaveShare = 0.14;
constexpr double kSoundShare = 0.41;

} // namespace

DrawnSound::DrawnSound(const SharedSound& sound) : peaks(sound) {
    const std::size_t step = std::max<std::size_t>(toFrames(0.02, sound->rate), sound->frames() / 2000);
    for (std::size_t at = 0; at < sound->frames(); at += step) {
        intensity.push_back(
            static_cast<float>(powerToDb(std::midpoint(meanSquare(clampedSpan(sound->channels.front(), at, step)),
                                                       meanSquare(clampedSpan(sound->channels.back(), at, step))))));
    }
}

DiffusionView::DiffusionView() {
    setAccessibleName(tr("Before and after diffusion"));
    connect(this, &TimelineView::playWanted, this, [this](double time) { emit clicked(true, time / length()); });
}

void DiffusionView::setSounds(std::shared_ptr<const DrawnSound> before, std::shared_ptr<const DrawnSound> after) {
    before_ = std::move(before);
    after_ = std::move(after);
    setLength(after_ ? after_->peaks.sound()->seconds() : 0);
}

void DiffusionView::setPlayhead(std::optional<double> part) {
    if (std::exchange(playhead_, part) != part) {
        update();
    }
}

QRect DiffusionView::lane(double from, double to) const {
    const auto yOf = [this](double part) { return body().top() + qRound(body().height() * part); };
    return {0, yOf(from) + 1, width(), yOf(to) - yOf(from) - 1};
}

void DiffusionView::paintSound(QPainter& painter, const DrawnSound& drawn, double top, const QColor& colour,
                               const QString& name) const {
    constexpr double kRangeDb = 60;
    const Sound& sound = *drawn.peaks.sound();
    const double scale = sound.seconds() / length();
    const Segment own{shown().onset * scale, shown().duration * scale};
    painter.setPen(colour);
    drawn.peaks.paint(painter, lane(top, top + kWaveShare), own);
    paintSpectrogram(painter, lane(top + kWaveShare, top + kSoundShare), sound, own);
    paintLaneName(painter, lane(top, top + kWaveShare), name);

    const QRect area = lane(2 * kSoundShare, 1);
    const double loudest = std::max(std::ranges::max(before_->intensity), std::ranges::max(after_->intensity));
    QPolygonF line;
    for (std::size_t i = 0; i < drawn.intensity.size(); ++i) {
        line << QPointF(xOf((static_cast<double>(i) + 0.5) * length() / static_cast<double>(drawn.intensity.size())),
                        area.top() + (area.height() - 1) * std::min(1.0, (loudest - drawn.intensity[i]) / kRangeDb));
    }
    painter.setPen(QPen(colour, 0));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.drawPolyline(line);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void DiffusionView::paintContent(QPainter& painter) {
    if (!after_) {
        paintEmptyHint(painter, rect(),
                       tr("Drop a sound here, or drag one from the list.\n"
                          "A small network learns it, and guides a haze of scattered phases."));
        return;
    }
    paintSound(painter, *before_, 0, theme().quietText, tr("before"));
    paintSound(painter, *after_, kSoundShare, theme().accent, tr("after"));
    const QRect area = lane(2 * kSoundShare, 1);
    paintLaneName(painter, area.translated(0, area.height() - fontMetrics().height()), tr("intensity, over 60 dB"));
}

void DiffusionView::paintMotion(QPainter& painter) {
    paintPlayhead(painter, playhead_ ? std::optional(*playhead_ * length()) : std::nullopt, body());
}

void DiffusionView::mousePressEvent(QMouseEvent* event) {
    TimelineView::mousePressEvent(event);
    if (after_ && event->button() == Qt::LeftButton && body().contains(event->pos())) {
        emit clicked(!lane(0, kSoundShare).contains(event->pos()), timeAt(event->position().x()) / length());
    }
}

} // namespace smalti
