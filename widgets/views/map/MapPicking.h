#pragma once

#include "widgets/session/MapLayout.h"

#include <QPolygonF>

namespace smalti {

/// From places on the map to pixels.
struct MapTransform {
    double scaleX = 1;
    double shiftX = 0;
    double scaleY = 1;
    double shiftY = 0;

    [[nodiscard]] QPointF toPixel(QPointF place) const {
        return {place.x() * scaleX + shiftX, place.y() * scaleY + shiftY};
    }
    [[nodiscard]] QPointF toPixel(const MapLayout& layout, Row row) const {
        return toPixel({layout.x[row], layout.y[row]});
    }
    [[nodiscard]] QPointF toPlace(QPointF pixel) const {
        return {(pixel.x() - shiftX) / scaleX, (pixel.y() - shiftY) / scaleY};
    }
    bool operator==(const MapTransform&) const = default;
};

/// The pool's dot nearest to `pixel`, if within `radius`. Both are in pixels, so that nearest is what looks nearest.
std::optional<Row> dotNear(const MapLayout& layout, const Pool& pool, const MapTransform& transform, QPointF pixel,
                           double radius);

/// The pool's dots inside an outline that is given in pixels.
std::vector<Row> dotsWithin(const MapLayout& layout, const Pool& pool, const MapTransform& transform,
                            const QPolygonF& outline);

} // namespace smalti
