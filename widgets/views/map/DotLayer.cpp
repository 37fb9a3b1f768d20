#include "widgets/views/map/DotLayer.h"

#include "core/audio/dsp/Voice.h"
#include "core/base/Parallel.h"
#include "widgets/kit/style/Theme.h"

namespace smalti {
namespace {

/// An estimate, from an even sample of the rows.
double countInSight(const DotScene& scene, const MapTransform& transform, const QRectF& area) {
    const std::size_t stride = scene.layout->x.size() / 4'000 + 1;
    std::size_t seen = 0;
    for (Row row = 0; row < scene.layout->x.size(); row += stride) {
        seen += scene.pool->contains(row) && area.contains(transform.toPixel(*scene.layout, row)) ? stride : 0;
    }
    return static_cast<double>(seen);
}

/// Calls `stampOne` for each index. The later half of a great many goes onto `spare` meanwhile, and is laid on top.
template <typename StampOne>
void stampInTwo(DotCanvas& canvas, DotCanvas& spare, std::size_t count, const StampOne& stampOne) {
    constexpr std::size_t kMostInOne = 150'000;
    const auto stampRange = [&](DotCanvas& onto, std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i) {
            stampOne(onto, i);
        }
    };
    if (count <= kMostInOne) {
        stampRange(canvas, 0, count);
        return;
    }
    spare.resetLike(canvas);
    parallelFor(
        2, [&](std::size_t half) { stampRange(half == 0 ? canvas : spare, half * count / 2, (half + 1) * count / 2); });
    canvas.coverWith(spare);
}

} // namespace

double dotRadius(int size, double dotsInSight, QSize area) {
    const double spacing = std::sqrt(std::max(1, area.width() * area.height()) / std::max(1.0, dotsInSight));
    const double middle = std::clamp(0.9 * std::sqrt(spacing), 1.0, 5.5);
    return middle * (0.6 + 0.9 * size / (kDotSizes - 1));
}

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

DotLayer::DotLayer(QCustomPlot* plot, std::function<DotScene()> scene) : QCPLayerable(plot), scene_(std::move(scene)) {
    plot->addLayer("dots", plot->layer("main"));
    plot->layer("dots")->setMode(QCPLayer::lmBuffered);
    setLayer("dots");
}

double DotLayer::radius(int size) const {
    return dotRadius(size, dotsInSight_, mParentPlot->axisRect()->size());
}

void DotLayer::glideFromHere() {
    const MapLayout& layout = *scene_().layout;
    const MapTransform view = transformOf(*mParentPlot);
    if (origins_.empty() && mParentPlot->isVisible()) {
        const QPointF corner = clipRect().topLeft();
        origins_.reserve(layout.x.size());
        for (Row row = 0; row < layout.x.size(); ++row) {
            const QPointF at = view.toPixel(layout, row) - corner;
            origins_.push_back({static_cast<float>(at.x()), static_cast<float>(at.y())});
        }
        gliding_.start();
    }
}

std::vector<DotSprite> DotLayer::sprites(double extraRadius, double opacity, double holeShare) const {
    std::vector<DotSprite> made;
    made.reserve(kDotSizes);
    for (int size = 0; size < kDotSizes; ++size) {
        const double outer = (radius(size) + extraRadius) * mParentPlot->bufferDevicePixelRatio();
        made.emplace_back(outer, opacity, holeShare * outer);
    }
    return made;
}

void DotLayer::draw(QCPPainter* painter) {
    const DotScene scene = scene_();
    const MapLayout& layout = *scene.layout;
    const QRect area = clipRect();
    const MapTransform view = transformOf(*mParentPlot);
    dotsInSight_ = countInSight(scene, view, area);

    const double ratio = mParentPlot->bufferDevicePixelRatio();
    const MapTransform toCanvas{view.scaleX * ratio, (view.shiftX - area.left()) * ratio, view.scaleY * ratio,
                                (view.shiftY - area.top()) * ratio};
    constexpr double kGlideMs = 500;
    const double left =
        origins_.size() == layout.x.size() ? 1 - fadeCurve(static_cast<double>(gliding_.elapsed()) / kGlideMs) : 0;
    if (left > 0 && !origins_.empty()) {
        QTimer::singleShot(10, mParentPlot, [plot = mParentPlot] { plot->replot(QCustomPlot::rpQueuedReplot); });
    } else {
        origins_ = {};
    }
    const auto stamp = [&](DotCanvas& canvas, Row row, const std::vector<DotSprite>& set, QRgb colour) {
        QPointF at = toCanvas.toPixel(layout, row);
        if (left > 0) {
            at += left * (QPointF(origins_[row][0], origins_[row][1]) * ratio - at);
        }
        canvas.stamp(at.x(), at.y(), set[layout.sizes[row]], colour);
    };
    const std::vector<DotSprite> rims = sprites(std::min(1.3, radius(0)), 1);
    const std::vector<DotSprite> rings = sprites(std::min(2.0, radius(0)), 1);
    canvas_.reset(area.size() * ratio, rings.back().side());

    const std::vector<DotSprite> plain = sprites(0, scene.selected.size() > 1 ? 0.5 : 0.85);
    const bool ringed = !layout.rings.empty();
    const std::vector<DotSprite> solid = sprites(0, 1);
    const std::vector<DotSprite> hollow = sprites(std::min(1.0, radius(0)), 1, 0.65);
    const auto isHollow = [&layout](Row row) { return !layout.hollows.empty() && layout.hollows[row] != 0; };
    const auto stampPool = [&](bool backdrop) {
        stampInTwo(canvas_, spare_, layout.x.size(), [&](DotCanvas& canvas, Row row) {
            if (!scene.pool->contains(row) || (layout.colours[row] == scene.backdrop && !isHollow(row)) != backdrop) {
                return;
            }
            if (isHollow(row)) {
                stamp(canvas, row, hollow, layout.hollows[row]);
                return;
            }
            const bool hasRing = ringed && layout.rings[row] != 0;
            if (hasRing) {
                stamp(canvas, row, rings, layout.rings[row]);
            }
            stamp(canvas, row, hasRing ? solid : plain, layout.colours[row]);
        });
    };
    if (scene.selected.size() < scene.pool->size()) { // or else the rims cover them all
        if (scene.backdrop) {
            stampPool(true);
        }
        stampPool(false);
    }
    const QRgb rimColour = theme().text.rgb();
    stampInTwo(canvas_, spare_, scene.selected.size(),
               [&](DotCanvas& canvas, std::size_t i) { stamp(canvas, scene.selected[i], rims, rimColour); });
    stampInTwo(canvas_, spare_, scene.selected.size(), [&](DotCanvas& canvas, std::size_t i) {
        const Row row = scene.selected[i];
        stamp(canvas, row, solid, isHollow(row) ? theme().canvas.rgb() : layout.colours[row]);
        if (isHollow(row)) {
            stamp(canvas, row, hollow, layout.hollows[row]);
        }
    });
    painter->drawImage(area, canvas_.image(), canvas_.visible());
}

} // namespace smalti
