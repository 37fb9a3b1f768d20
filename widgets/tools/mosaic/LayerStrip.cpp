#include "widgets/tools/mosaic/LayerStrip.h"

#include "widgets/kit/style/Theme.h"
#include "widgets/tools/mosaic/TileActions.h"

#include <QMouseEvent>
#include <QPainter>

namespace smalti {

LayerStrip::LayerStrip(MosaicModel& model, const LanesView& lanes) : model_(model), lanes_(lanes) {
    setAccessibleName(tr("Layers"));
    setToolTip(tr("M mutes a layer, and S plays it alone. Exports follow both"));
    setFixedWidth(2 * fontMetrics().height() + 2);
    hide();
    connect(&model, &MosaicModel::tilesChanged, this, [this] {
        setVisible(model_.layers() > 1 || model_.edited().mix.silences(0));
        update();
    });
}

QRectF LayerStrip::rectOfSwitch(int layer, bool solo) const {
    const QRectF lane = lanes_.rectOfLayer(layer);
    const double half = (width() - 2) / 2.0;
    return {solo ? half + 1 : 0, lane.top(), half, lane.height()};
}

void LayerStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QFont small = font();
    small.setPixelSize(
        std::clamp(static_cast<int>(rectOfSwitch(0, false).height()) - 2, 6, fontInfo().pixelSize() - 2));
    painter.setFont(small);
    const LayerMix& mix = model_.edited().mix;
    for (int layer = 0; layer < model_.layers(); ++layer) {
        for (const bool solo : {false, true}) {
            const bool on = (solo ? mix.soloed : mix.muted).contains(layer);
            const QColor lit = solo ? theme().accent : theme().warning;
            painter.fillRect(rectOfSwitch(layer, solo), on ? lit : theme().raised);
            painter.setPen(on ? theme().canvas : theme().quietText);
            painter.drawText(rectOfSwitch(layer, solo), Qt::AlignCenter,
                             solo ? QStringLiteral("S") : QStringLiteral("M"));
        }
    }
}

void LayerStrip::mousePressEvent(QMouseEvent* event) {
    for (int layer = 0; layer < model_.layers(); ++layer) {
        if (rectOfSwitch(layer, false).contains(event->position())) {
            toggleLayerMute(model_, layer);
        } else if (rectOfSwitch(layer, true).contains(event->position())) {
            toggleLayerSolo(model_, layer);
        }
    }
}

} // namespace smalti
