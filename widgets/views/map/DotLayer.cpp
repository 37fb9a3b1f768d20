#include "widgets/views/map/DotLayer.h"

#include "core/audio/dsp/Voice.h"

namespace smalti {
namespace {

/// An estimate, from an even sample of the rows.
double countInSight(const DotScene& scene, const MapTransform& transform, const QRectF& area) {
    const std::size_t stride = scene.layout->x.size() / 4'000 + 1;
    std::size_t seen = 0;
    for (Row row = 0; row < scene.layout->x.size(); row += stride) {
        seen += scene.pool.contains(row) && area.contains(transform.toPixel(*scene.layout, row)) ? stride : 0;
    }
    return static_cast<double>(seen);
}

} // namespace

MapTransform transformOf(const QCustomPlot& plot) {
    const auto along = [](const QCPAxis* axis) {
        const QCPRange range = axis->range();
        const double pixels = axis->coordToPixel(range.upper) - axis->coordToPixel(range.lower);
        const double scale = (pixels == 0 ? 1 : pixels) / range.size();
        return std::pair(scale, axis->coordToPixel(range.lower) - scale * range.lower);
    };
    const auto [scaleX, shiftX] = along(plot.xAxis);
    const auto [scaleY, shiftY] = along(plot.yAxis);
    return {scaleX, shiftX, scaleY, shiftY};
}

DotLayer::DotLayer(QCustomPlot* plot, Jobs& jobs, std::function<DotScene()> scene)
    : QCPLayerable(plot), jobs_(jobs), scene_(std::move(scene)) {
    plot->addLayer("dots", plot->layer("main"));
    plot->layer("dots")->setMode(QCPLayer::lmBuffered);
    setLayer("dots");
}

MapTransform DotLayer::transformInArea() const {
    MapTransform transform = transformOf(*mParentPlot);
    transform.shiftX -= clipRect().left();
    transform.shiftY -= clipRect().top();
    return transform;
}

void DotLayer::glideFromHere() {
    if (!glide_.layout && mParentPlot->isVisible()) {
        glide_ = {scene_().layout, transformInArea()};
        gliding_.start();
    }
}

void DotLayer::advanceGlide(const DotScene& scene) {
    constexpr double kGlideMs = 500;
    if (!glide_.layout) {
        return;
    }
    const bool fits = glide_.layout->placed && glide_.layout->x.size() == scene.layout->x.size();
    glide_.left = fits ? 1 - fadeCurve(static_cast<double>(gliding_.elapsed()) / kGlideMs) : 0;
    outdated_ = true;
    if (glide_.left > 0) {
        QTimer::singleShot(10, mParentPlot, [plot = mParentPlot] { plot->replot(QCustomPlot::rpQueuedReplot); });
    } else {
        glide_ = {};
    }
}

void DotLayer::draw(QCPPainter* painter) {
    const DotScene scene = scene_();
    const QRect area = clipRect();
    const MapTransform transform = transformInArea();
    view_ = {transform, area.size(), mParentPlot->bufferDevicePixelRatio(),
             countInSight(scene, transform, QRectF(QPointF(), area.size()))};
    advanceGlide(scene);
    if (!scene.layout->placed) {
        painting_.abandon();
        picture_ = {};
    } else if (scene.layout->x.size() <= kMostUnitsAtOnce || scene.pool.size() <= kMostUnitsAtOnce / 2) {
        painting_.abandon();
        painter_.paint(scene, view_, glide_);
        painter->drawImage(area, painter_.image(), painter_.visible());
        const bool mayStandIn = scene.layout->x.size() > kMostUnitsAtOnce; // for when the filter lets more through
        picture_ = mayStandIn ? Picture{painter_.image().copy(painter_.visible()), view_, scene.layout} : Picture();
    } else {
        drawPicture(*painter, scene);
        orderPicture(scene);
    }
}

void DotLayer::orderPicture(DotScene scene) {
    // One that is under way is left to finish, or a steady zoom would never get any.
    const bool looksTheSame = picture_.view == view_ && picture_.layout.lock() == scene.layout;
    if (painting_.running() || (!std::exchange(outdated_, false) && looksTheSame)) {
        return;
    }
    const auto work = [scene = std::move(scene), view = view_, glide = glide_](Progress&) {
        DotPainter painter;
        painter.paint(scene, view, glide);
        return Picture{painter.image().copy(painter.visible()), view, scene.layout};
    };
    painting_ = jobs_.start({}, work, [this](Picture picture) {
        picture_ = std::move(picture);
        layer()->replot();
    });
}

void DotLayer::drawPicture(QPainter& painter, const DotScene& scene) const {
    QRectF where(QPointF(), view_.size);
    if (picture_.layout.lock() == scene.layout) { // or else its places may mean something else
        const MapTransform& was = picture_.view.transform;
        const QRectF whole(QPointF(), picture_.view.size);
        where = {view_.transform.toPixel(was.toPlace(whole.topLeft())),
                 view_.transform.toPixel(was.toPlace(whole.bottomRight()))};
    }
    if (picture_.view == view_) {
        painter.drawImage(clipRect(), picture_.image);
    } else {
        painter.drawImage(where.translated(clipRect().topLeft()), picture_.image);
    }
}

} // namespace smalti
