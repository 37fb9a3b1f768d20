#include "core/tools/perform/PlayField.h"

#include "core/query/neighbours/Scan.h"

namespace smalti {

PlayField::PlayField(Corpus corpus, Pool pool, std::shared_ptr<const Places> places)
    : corpus_(std::move(corpus)), pool_(std::move(pool)), places_(std::move(places)),
      across_(rangeToShow(places_->x, pool_)), up_(rangeToShow(places_->y, pool_)), director_(corpus_, pool_, places_) {
}

bool PlayField::allows(UnitId unit) const {
    const std::optional<Row> row = corpus_.units().rowOf(unit);
    return row && pool_.contains(*row);
}

MapPoint PlayField::pointAt(double x, double y) const {
    return {(x - across_.low) / (across_.high - across_.low), (y - up_.low) / (up_.high - up_.low)};
}

std::array<double, 2> PlayField::placeOf(MapPoint point) const {
    return {std::lerp(across_.low, across_.high, point.x), std::lerp(up_.low, up_.high, point.y)};
}

MapPoint PlayField::offsetOf(Row row, MapPoint point) const {
    const MapPoint own = pointOf(row);
    return {own.x - point.x, (own.y - point.y) * aspect_};
}

std::vector<Row> PlayField::nearest(MapPoint point, std::size_t count) const {
    std::vector<Row> rows;
    if (!pool_.empty()) {
        const auto [x, y] = placeOf(point);
        // The weights turn places into parts of the map's width.
        const auto acrossWeight = static_cast<float>(std::pow(across_.high - across_.low, -2));
        const auto upWeight = static_cast<float>(std::pow(aspect_ / (up_.high - up_.low), 2));
        const std::array terms{ScanTerm{places_->x.data(), static_cast<float>(x), acrossWeight},
                               ScanTerm{places_->y.data(), static_cast<float>(y), upWeight}};
        for (const ScanHit& hit : scanNearest(terms, places_->x.size(), pool_.mask(), count)) {
            rows.push_back(hit.row);
        }
    }
    return rows;
}

std::vector<Row> PlayField::within(MapPoint point, double radius) const {
    std::vector<Row> rows;
    const double left = placeOf({point.x - radius, 0})[0];
    const double right = placeOf({point.x + radius, 0})[0];
    for (Row row = 0; row < pool_.mask().size(); ++row) {
        if (places_->x[row] >= left && places_->x[row] <= right && pool_.contains(row)) {
            if (const MapPoint offset = offsetOf(row, point);
                offset.x * offset.x + offset.y * offset.y <= radius * radius) {
                rows.push_back(row);
            }
        }
    }
    return rows;
}

std::optional<Row> PlayField::nextTowards(MapPoint point, MapPoint direction) const {
    std::optional<Row> best;
    double least = HUGE_VAL;
    for (Row row = 0; row < pool_.mask().size(); ++row) {
        const MapPoint offset = offsetOf(row, point);
        const double ahead = offset.x * direction.x + offset.y * direction.y;
        const double aside = std::abs(offset.x * direction.y - offset.y * direction.x);
        const bool liesThatWay = ahead > 1e-6 && ahead >= aside; // within 45°
        if (liesThatWay && pool_.contains(row) && ahead + aside < least) {
            least = ahead + aside;
            best = row;
        }
    }
    return best;
}

std::vector<Row> PlayField::nearestInPitch(double hertz) const {
    const std::span pitches = corpus_.units().column(Descriptor::Pitch);
    std::vector<Row> rows;
    long least = std::numeric_limits<long>::max();
    for (Row row = 0; row < pitches.size(); ++row) {
        if (pool_.contains(row) && pitches[row] > 0) {
            const long semitones = std::lround(std::abs(12 * std::log2(pitches[row] / hertz)));
            if (semitones < least) {
                least = semitones;
                rows.clear();
            }
            if (semitones == least) {
                rows.push_back(row);
            }
        }
    }
    return rows;
}

} // namespace smalti
