#pragma once

#include "core/corpus/filter/Pool.h"

namespace smalti {

/// A place on a map for each row of a corpus.
struct Places {
    std::vector<float> x;
    std::vector<float> y;
};

/// A stretch of places along an axis.
struct PlaceRange {
    double low = 0;
    double high = 1;
};

/// A range that holds the pool's places with a margin. It is never empty, whatever the pool.
PlaceRange rangeToShow(std::span<const float> places, const Pool& pool);

/// The range that holds the bulk of the pool's places. What lies beyond is an outlier, such as a silent unit's level.
PlaceRange bulkOf(std::span<const float> places, const Pool& pool);

/// The first two principal components of the MFCCs.
Places principalPlaces(const UnitTable& units);
/// The logarithm of the centroid across, and the power up, as the window starts.
Places usualPlaces(const UnitTable& units);

/// Moves each place most of the way to a cell of its own in an even grid, so that even equal units can be told
/// apart. Neighbours stay near one another.
void spreadPlaces(std::vector<float>& x, std::vector<float>& y);

/// The edit that gives the pool's units a first tag for each of `count` k-means clusters of their places.
Edit tagClusters(const Corpus& corpus, const Pool& pool, std::span<const float> x, std::span<const float> y,
                 std::size_t count);

} // namespace smalti
