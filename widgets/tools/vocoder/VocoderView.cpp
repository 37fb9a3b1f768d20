#include "widgets/tools/vocoder/VocoderView.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/kit/timeline/Spectrogram.h"
#include "widgets/session/CorpusWords.h"

#include <QMouseEvent>
#include <QPainter>

namespace smalti {

VocoderView::VocoderView(Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Vocoder input, output and sources"));
    connect(&workspace.map, &MapModel::changed, this, &VocoderView::redraw);
}

void VocoderView::setTrace(const VocoderTrace& trace, bool live) {
    trace_ = trace;
    live_ = live;
    setLength(trace.input ? trace.input->seconds() : 0);
}

void VocoderView::setPlayhead(std::optional<double> time) {
    if (std::exchange(playhead_, time) != time) {
        if (time) {
            reveal(*time);
        }
        update();
    }
}

QRect VocoderView::lane(int index) const {
    constexpr std::array kBorders{0.0, 0.37, 0.74, 1.0};
    const auto yOf = [&](int border) { return body().top() + qRound(body().height() * kBorders.at(border)); };
    return {0, yOf(index) + 1, width(), yOf(index + 1) - yOf(index) - 1};
}

void VocoderView::paintContent(QPainter& painter) {
    if (!trace_.input) {
        paintEmptyHint(painter, rect(),
                       tr("Drop a sound here, or press Live to use a microphone.\n"
                          "The vocoder rebuilds it band by band from the units on the map."));
        return;
    }
    const SpectrogramScale scale = live_ ? SpectrogramScale::FullScale : SpectrogramScale::Strongest;
    paintSpectrogram(painter, lane(0), *trace_.input, shown(), scale);
    if (trace_.output) {
        paintSpectrogram(painter, lane(1), *trace_.output, shown(), scale);
    }
    paintSources(painter);
    const std::array names{tr("input"), tr("output"), tr("each band's source, coloured as on the map")};
    for (int index = 0; index < 3; ++index) {
        paintLaneName(painter, lane(index), names.at(index));
    }
}

void VocoderView::paintSources(QPainter& painter) const {
    const auto bands = static_cast<int>(trace_.bands());
    if (bands == 0) {
        return;
    }
    QImage image(width(), bands, QImage::Format_ARGB32);
    std::unordered_map<UnitId, QRgb> colours;
    for (int band = 0; band < bands; ++band) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(bands - 1 - band));
        for (int x = 0; x < width(); ++x) {
            const std::optional<UnitId> unit = trace_.sourceAt(timeAt(x + 0.5), band);
            if (unit && !colours.contains(*unit)) {
                colours[*unit] = workspace_.map.colourOf(*unit).rgb();
            }
            line[x] = unit ? colours[*unit] : 0;
        }
    }
    painter.drawImage(lane(2), image);
}

void VocoderView::paintMotion(QPainter& painter) {
    paintPlayhead(painter, playhead_, body());
}

std::optional<UnitId> VocoderView::sourceUnder(QPointF point) const {
    const QRectF area = lane(2);
    const double band = (area.bottom() - point.y()) / area.height() * static_cast<double>(trace_.bands());
    return area.contains(point) ? trace_.sourceAt(timeAt(point.x()), static_cast<std::size_t>(band)) : std::nullopt;
}

void VocoderView::mousePressEvent(QMouseEvent* event) {
    TimelineView::mousePressEvent(event);
    const double time = timeAt(event->position().x());
    if (event->button() != Qt::LeftButton || !trace_.input) {
        return;
    }
    if (const std::optional<UnitId> unit = sourceUnder(event->position())) {
        workspace_.selection.selectUnit(*unit);
        workspace_.audition.playUnit(*unit);
    } else if (lane(0).contains(event->pos())) {
        emit inputClicked(time);
    } else if (lane(1).contains(event->pos())) {
        emit playWanted(time);
    }
}

void VocoderView::mouseMoveEvent(QMouseEvent* event) {
    TimelineView::mouseMoveEvent(event);
    const std::optional<UnitId> unit = sourceUnder(event->position());
    const std::optional<Row> row = unit ? workspace_.corpus().units().rowOf(*unit) : std::nullopt;
    setToolTip(row ? plainTip(unitText(workspace_.corpus(), *row)) : QString());
    emit pointedAt(timeAt(event->position().x()));
}

} // namespace smalti
