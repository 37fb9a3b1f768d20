#pragma once

#include "widgets/views/map/DotCanvas.h"
#include "widgets/views/map/MapPicking.h"

#include <qcustomplot.h>

#include <functional>

namespace smalti {

/// What a DotLayer draws.
struct DotScene {
    const MapLayout* layout = nullptr;
    const Pool* pool = nullptr;
    std::vector<Row> selected;
    /// Dots of this colour go beneath the others, so that untagged units never bury tagged ones.
    std::optional<QRgb> backdrop;
};

/// The radius in pixels of a dot of one of the kDotSizes. Dots shrink as there are more of them in the area, and
/// grow again as the view closes in.
double dotRadius(int size, double dotsInSight, QSize area);

/// The plot's present mapping from places to pixels.
MapTransform transformOf(const QCustomPlot& plot);

/// Draws the pool's dots, on a buffered layer of its own, in place of QCustomPlot's much slower scatter.
class DotLayer : public QCPLayerable {
public:
    /// `scene` is asked at each replot.
    DotLayer(QCustomPlot* plot, std::function<DotScene()> scene);

    /// Notes where the dots are on the screen. Each then glides from there to wherever it is next drawn.
    void glideFromHere();

    /// As last drawn.
    [[nodiscard]] double radius(int size) const;

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    [[nodiscard]] QRect clipRect() const override { return mParentPlot->axisRect()->rect(); }
    void draw(QCPPainter* painter) override;

private:
    [[nodiscard]] std::vector<DotSprite> sprites(double extraRadius, double opacity, double holeShare = 0) const;

    std::function<DotScene()> scene_;
    DotCanvas canvas_;
    DotCanvas spare_;
    double dotsInSight_ = 1;
    std::vector<std::array<float, 2>> origins_; ///< in pixels, while they glide
    QElapsedTimer gliding_;
};

} // namespace smalti
