#pragma once

#include "widgets/session/Jobs.h"
#include "widgets/views/map/DotPainter.h"

#include <qcustomplot.h>

#include <functional>

namespace smalti {

/// The plot's present mapping from places to pixels.
MapTransform transformOf(const QCustomPlot& plot);

/// Draws the pool's dots, on a buffered layer of its own, in place of QCustomPlot's much slower scatter. More than
/// kMostUnitsAtOnce are drawn by a job, and the last picture is moved and scaled to stand in until that is done.
class DotLayer : public QCPLayerable {
public:
    /// `scene` is asked at each replot.
    DotLayer(QCustomPlot* plot, Jobs& jobs, std::function<DotScene()> scene);

    /// To be called whenever the pool or the selection changes.
    void outdate() { outdated_ = true; }
    /// Notes where the dots are on the screen. Each then glides from there to wherever it is next drawn.
    void glideFromHere();

    /// As last drawn.
    [[nodiscard]] double radius(int size) const { return view_.radius(size); }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    [[nodiscard]] QRect clipRect() const override { return mParentPlot->axisRect()->rect(); }
    void draw(QCPPainter* painter) override;

private:
    struct Picture {
        QImage image;
        DotView view;
        std::weak_ptr<const MapLayout> layout;
    };

    /// From places to pixels that count from the corner of the area.
    [[nodiscard]] MapTransform transformInArea() const;
    void advanceGlide(const DotScene& scene);
    void orderPicture(DotScene scene);
    void drawPicture(QPainter& painter, const DotScene& scene) const;

    Jobs& jobs_;
    std::function<DotScene()> scene_;
    DotPainter painter_;
    DotView view_;
    DotGlide glide_;
    QElapsedTimer gliding_;
    Picture picture_;
    Job painting_;
    bool outdated_ = true;
};

} // namespace smalti
