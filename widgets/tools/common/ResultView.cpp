#include "widgets/tools/common/ResultView.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/kit/timeline/Spectrogram.h"
#include "widgets/tools/common/PiecePlayer.h"

#include <QMouseEvent>
#include <QPainter>

namespace smalti {

ResultView::ResultView(Workspace& workspace, ToolSession& session, const QString& name, QString hint)
    : workspace_(workspace), session_(session), hint_(std::move(hint)) {
    setAccessibleName(name);
    setMinimumHeight(60);
    connect(&session, &ToolSession::renderingChanged, this,
            [this] { showSound(session_.rendering() != nullptr ? session_.rendering()->sound : nullptr); });
    connect(&session, &ToolSession::changed, this, [this] {
        if (!peaks_) {
            redraw();
        }
    });
    connect(&workspace.audition, &Audition::advanced, this, qOverload<>(&QWidget::update));
    connect(this, &TimelineView::playWanted, this, &ResultView::play);
}

void ResultView::showSound(const SharedSound& sound) {
    if (!sound) {
        drawing_.abandon();
        peaks_.reset();
        setLength(0);
        return;
    }
    drawing_ = workspace_.jobs.start(
        {}, [sound](Progress&) { return Peaks(sound); },
        [this](Peaks peaks) { setLength(peaks_.emplace(std::move(peaks)).sound()->seconds()); });
}

void ResultView::play(double time) {
    if (peaks_ && session_.rendering() != nullptr && session_.rendering()->sound == peaks_->sound()) {
        session_.player().play(time);
    } else if (peaks_) {
        workspace_.audition.playOutside(peaks_->sound(), {time, length() - time});
    }
}

void ResultView::paintContent(QPainter& painter) {
    if (!peaks_) {
        const bool onItsWay = session_.busy() || drawing_.running();
        paintEmptyHint(painter, rect(), onItsWay || !session_.problem().isEmpty() ? session_.problem() : hint_);
        return;
    }
    const int waveHeight = body().height() * 2 / 5;
    painter.setPen(theme().accent);
    peaks_->paint(painter, body().adjusted(0, 2, 0, waveHeight - body().height()), shown());
    paintSpectrogram(painter, body().adjusted(0, waveHeight + 2, 0, 0), *peaks_->sound(), shown());
}

void ResultView::paintMotion(QPainter& painter) {
    if (peaks_) {
        paintPlayhead(painter, workspace_.audition.playhead(peaks_->sound().get()), body());
    }
}

void ResultView::mousePressEvent(QMouseEvent* event) {
    TimelineView::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && body().contains(event->pos())) {
        play(timeAt(event->position().x()));
    }
}

} // namespace smalti
