#pragma once

#include "core/base/Random.h"
#include "core/query/layout/Places.h"
#include "core/tools/piece/Director.h"

namespace smalti {

/// A point on the map: from 0 to 1 across the pool's units, left to right and bottom to top.
struct MapPoint {
    double x = 0.5;
    double y = 0.5;

    bool operator==(const MapPoint&) const = default;
};

/// The units that may sound, and where they lie.
class PlayField {
public:
    PlayField() = default;
    PlayField(Corpus corpus, Pool pool, std::shared_ptr<const Places> places);

    [[nodiscard]] const Corpus& corpus() const { return corpus_; }
    [[nodiscard]] const Pool& pool() const { return pool_; }
    [[nodiscard]] const Director& director() const { return director_; }
    [[nodiscard]] bool allows(UnitId unit) const;

    /// How high the map looks beside its width, so that nearest is what looks nearest.
    void setAspect(double aspect) { aspect_ = aspect; }

    [[nodiscard]] MapPoint pointOf(Row row) const { return pointAt(places_->x[row], places_->y[row]); }
    [[nodiscard]] MapPoint pointAt(double x, double y) const;
    [[nodiscard]] std::array<double, 2> placeOf(MapPoint point) const;

    /// Nearest first.
    [[nodiscard]] std::vector<Row> nearest(MapPoint point, std::size_t count) const;
    /// `radius` is a part of the width.
    [[nodiscard]] std::vector<Row> within(MapPoint point, double radius) const;
    /// The nearest unit that lies more that way than to either side. `direction` has a length of 1.
    [[nodiscard]] std::optional<Row> nextTowards(MapPoint point, MapPoint direction) const;
    /// The pitched units whose pitch is nearest, to the half semitone.
    [[nodiscard]] std::vector<Row> nearestInPitch(double hertz) const;

private:
    /// From `point` to the row, in parts of the width.
    [[nodiscard]] MapPoint offsetOf(Row row, MapPoint point) const;

    Corpus corpus_;
    Pool pool_;
    std::shared_ptr<const Places> places_;
    PlaceRange across_;
    PlaceRange up_;
    Director director_;
    double aspect_ = 1;
};

} // namespace smalti
