#pragma once

#include "corpus/Pool.h"
#include "map/MapChannel.h"
#include "search/PrincipalComponents.h"

#include <QRgb>

namespace smalti {

struct MapChannels {
    MapChannel x = MapChannel::of(Descriptor::Centroid);
    MapChannel y = MapChannel::of(Descriptor::Power);
    MapChannel colour{MapChannel::Kind::Component, 0};
    MapChannel size{MapChannel::Kind::Duration};

    bool operator==(const MapChannels&) const = default;
};

/// A stretch of places along a channel.
struct PlaceRange {
    double low = 0;
    double high = 1;
};

/// Dots come in this many sizes.
inline constexpr int kDotSizes = 8;

/// Where and how each unit is drawn, by row. Every row has its entries, in the pool or not, so that dots keep their
/// place and colour as the filter changes.
struct MapLayout {
    std::vector<float> x;
    std::vector<float> y;
    std::vector<float> connectivity; ///< empty until it has been worked out
    std::vector<QRgb> colours;
    std::vector<std::uint8_t> sizes;
    PlaceRange colourRange;
    PlaceRange sizeRange;
};

/// Each unit's place along a numeric channel. `components` is filled in if it is needed and empty.
std::vector<float> placesAlong(MapChannel channel, const UnitTable& units,
                               std::optional<PrincipalComponents>& components);

void colourDots(MapLayout& layout, MapChannel channel, const Corpus& corpus,
                std::optional<PrincipalComponents>& components);
void sizeDots(MapLayout& layout, MapChannel channel, const UnitTable& units,
              std::optional<PrincipalComponents>& components);

/// A range that holds the pool's places with a margin. It is never empty, whatever the pool.
PlaceRange rangeToShow(std::span<const float> places, const Pool& pool);

QRgb tagColour(const Corpus& corpus, TagId tag);

} // namespace smalti
