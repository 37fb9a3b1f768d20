#pragma once

#include "widgets/tools/mosaic/LanesView.h"

namespace smalti {

/// A mute and a solo switch at the head of each layer. It is as tall as the lanes, and is hidden while there is one
/// layer that is heard.
class LayerStrip : public QWidget {
    Q_OBJECT

public:
    LayerStrip(MosaicModel& model, const LanesView& lanes);

    [[nodiscard]] QRectF rectOfSwitch(int layer, bool solo) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    MosaicModel& model_;
    const LanesView& lanes_;
};

} // namespace smalti
