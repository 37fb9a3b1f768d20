#include "widgets/views/map/DotPainter.h"

#include "core/base/Parallel.h"

namespace smalti {
namespace {

/// Calls `stampOne` for each index. The later half of a great many goes onto `spare` meanwhile, and is laid on top.
template <typename StampOne>
void stampInTwo(DotCanvas& canvas, DotCanvas& spare, std::size_t count, const StampOne& stampOne) {
    const auto stampRange = [&](DotCanvas& onto, std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i) {
            stampOne(onto, i);
        }
    };
    if (count <= kMostUnitsAtOnce) {
        stampRange(canvas, 0, count);
        return;
    }
    spare.resetLike(canvas);
    parallelFor(
        2, [&](std::size_t half) { stampRange(half == 0 ? canvas : spare, half * count / 2, (half + 1) * count / 2); });
    canvas.coverWith(spare);
}

std::vector<DotSprite> spritesFor(const DotView& view, double extraRadius, double opacity, double holeShare = 0) {
    std::vector<DotSprite> made;
    made.reserve(kDotSizes);
    for (int size = 0; size < kDotSizes; ++size) {
        const double outer = (view.radius(size) + std::min(extraRadius, view.radius(0))) * view.pixelRatio;
        made.emplace_back(outer, opacity, holeShare * outer);
    }
    return made;
}

MapTransform magnified(const MapTransform& transform, double ratio) {
    return {transform.scaleX * ratio, transform.shiftX * ratio, transform.scaleY * ratio, transform.shiftY * ratio};
}

std::vector<Row> selectedRows(const DotScene& scene) {
    std::vector<Row> rows;
    if (scene.selected) {
        rows.reserve(scene.selected->size());
        scene.units.forRowsOf(*scene.selected, [&](Row row) { rows.push_back(row); });
    }
    return rows;
}

} // namespace

double DotView::radius(int dotSize) const {
    const double spacing = std::sqrt(std::max(1, size.width() * size.height()) / std::max(1.0, dotsInSight));
    const double middle = std::clamp(0.9 * std::sqrt(spacing), 1.0, 5.5);
    return middle * (0.6 + 0.9 * dotSize / (kDotSizes - 1));
}

void DotPainter::paint(const DotScene& scene, const DotView& view, const DotGlide& glide) {
    const MapLayout& layout = *scene.layout;
    const MapTransform toCanvas = magnified(view.transform, view.pixelRatio);
    const MapTransform wasOnCanvas = magnified(glide.transform, view.pixelRatio);
    const double left = glide.layout ? glide.left : 0;
    const auto stamp = [&](DotCanvas& canvas, Row row, const std::vector<DotSprite>& set, QRgb colour) {
        QPointF at = toCanvas.toPixel(layout, row);
        if (left > 0) {
            at += left * (wasOnCanvas.toPixel(*glide.layout, row) - at);
        }
        canvas.stamp(at.x(), at.y(), set[layout.sizes[row]], colour);
    };
    const std::vector<Row> selected = selectedRows(scene);
    const std::vector<DotSprite> rims = spritesFor(view, 1.3, 1);
    const std::vector<DotSprite> rings = spritesFor(view, 2, 1);
    const std::vector<DotSprite> plain = spritesFor(view, 0, selected.size() > 1 ? 0.5 : 0.85);
    const std::vector<DotSprite> solid = spritesFor(view, 0, 1);
    const std::vector<DotSprite> hollow = spritesFor(view, 1, 1, 0.65);
    canvas_.reset(view.size * view.pixelRatio, rings.back().side());

    const bool ringed = !layout.rings.empty();
    const auto isHollow = [&layout](Row row) { return !layout.hollows.empty() && layout.hollows[row] != 0; };
    const auto stampPool = [&](bool backdrop) {
        stampInTwo(canvas_, spare_, layout.x.size(), [&](DotCanvas& canvas, Row row) {
            if (!scene.pool.contains(row) || (layout.colours[row] == scene.backdrop && !isHollow(row)) != backdrop) {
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
    if (selected.size() < scene.pool.size()) { // or else the rims cover them all
        if (scene.backdrop) {
            stampPool(true);
        }
        stampPool(false);
    }
    const QRgb rimColour = scene.colours.text.rgb();
    const QRgb holeColour = scene.colours.canvas.rgb();
    stampInTwo(canvas_, spare_, selected.size(),
               [&](DotCanvas& canvas, std::size_t i) { stamp(canvas, selected[i], rims, rimColour); });
    stampInTwo(canvas_, spare_, selected.size(), [&](DotCanvas& canvas, std::size_t i) {
        const Row row = selected[i];
        stamp(canvas, row, solid, isHollow(row) ? holeColour : layout.colours[row]);
        if (isHollow(row)) {
            stamp(canvas, row, hollow, layout.hollows[row]);
        }
    });
    static_cast<void>(canvas_.image()); // blends the last of them while the sprites are still there
}

} // namespace smalti
