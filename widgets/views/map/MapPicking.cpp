#include "widgets/views/map/MapPicking.h"

#include "core/query/neighbours/Scan.h"

#include <QImage>
#include <QPainter>

namespace smalti {

std::optional<Row> dotNear(const MapLayout& layout, const Pool& pool, const MapTransform& transform, QPointF pixel,
                           double radius) {
    const QPointF place = transform.toPlace(pixel);
    const std::array terms{ScanTerm{layout.x.data(), static_cast<float>(place.x()),
                                    static_cast<float>(transform.scaleX * transform.scaleX)},
                           ScanTerm{layout.y.data(), static_cast<float>(place.y()),
                                    static_cast<float>(transform.scaleY * transform.scaleY)}};
    const std::vector<ScanHit> hits = scanNearest(terms, layout.x.size(), pool.mask(), 1);
    if (hits.empty() || hits.front().squaredDistance > radius * radius) {
        return std::nullopt;
    }
    return hits.front().row;
}

std::vector<Row> dotsWithin(const MapLayout& layout, const Pool& pool, const MapTransform& transform,
                            const QPolygonF& outline) {
    // Filling the outline once makes the cost for each dot one look-up, however intricate the outline is.
    const QRect box = outline.boundingRect().toAlignedRect();
    QImage inside(box.size(), QImage::Format_Alpha8);
    if (inside.isNull()) {
        return {};
    }
    inside.fill(0);
    QPainter painter(&inside);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::black);
    painter.drawPolygon(outline.translated(-box.topLeft()), Qt::WindingFill);
    painter.end();

    std::vector<Row> rows;
    for (Row row = 0; row < layout.x.size(); ++row) {
        const QPointF at = transform.toPixel(layout, row) - box.topLeft();
        if (pool.contains(row) && at.x() >= 0 && at.y() >= 0 && at.x() < box.width() && at.y() < box.height() &&
            inside.constScanLine(static_cast<int>(at.y()))[static_cast<int>(at.x())] != 0) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace smalti
