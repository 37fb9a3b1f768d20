#pragma once

#include "core/query/layout/Places.h"
#include "core/query/neighbours/PrincipalComponents.h"
#include "core/query/suggestions/Suggestions.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/LargeCorpus.h"
#include "widgets/session/MapChannel.h"

#include <QRgb>
#include <array>

namespace smalti {

struct MapChannels {
    MapChannel x = MapChannel::of(Descriptor::Centroid);
    MapChannel y = MapChannel::of(Descriptor::Power);
    MapChannel colour{MapChannel::Kind::Component, 0};
    MapChannel size{MapChannel::Kind::Duration};

    bool spread = false;

    [[nodiscard]] bool showUmap() const { return x.kind == MapChannel::Kind::Umap || y.kind == MapChannel::Kind::Umap; }
    bool operator==(const MapChannels&) const = default;
};

/// Dots come in this many sizes.
inline constexpr int kDotSizes = 8;

/// Where and how each unit is drawn, by row. Every row has its entries, in the pool or not, so that dots keep their
/// colour as the filter changes. They keep their place too, but for outliers, which are held at the edge of the pool.
struct MapLayout : Places {
    Places truePlaces;  ///< where they would lie if they were neither held at the edge nor spread
    bool placed = true; ///< false while a large corpus that has just been opened waits for its first layout
    std::optional<PrincipalComponents> components; ///< once something has needed them
    std::vector<float> connectivity;               ///< empty until it has been worked out
    std::vector<QRgb> colours;
    /// For a tagged or starred unit, unless its colour tells that already; otherwise 0. Empty if there is none.
    std::vector<QRgb> rings;
    /// The colour of the tag that is suggested for a unit, which is drawn hollow; otherwise 0. Empty if there is none.
    std::vector<QRgb> hollows;
    std::vector<std::uint8_t> sizes;
    /// For x and for y: the places at which outliers are held, where there are any in the pool.
    std::array<std::optional<float>, 2> heldLow;
    std::array<std::optional<float>, 2> heldHigh;
    PlaceRange colourRange;
    PlaceRange sizeRange;
};

/// Each unit's place along a numeric channel, with the principal components for UMAP's. `components` is filled in if it
/// is needed and empty.
std::vector<float> placesAlong(const MapChannel& channel, const UnitTable& units,
                               std::optional<PrincipalComponents>& components);

/// The same, and along imported columns too.
std::vector<float> placesAlong(const MapChannel& channel, const Corpus& corpus,
                               std::optional<PrincipalComponents>& components);

void colourDots(MapLayout& layout, const MapChannel& channel, const Corpus& corpus, const Theme& colours);
void sizeDots(MapLayout& layout, const MapChannel& channel, const Corpus& corpus);

void ringTaggedDots(MapLayout& layout, const MapChannel& colour, const Corpus& corpus, const Theme& colours);
void hollowSuggestedDots(MapLayout& layout, std::span<const Suggestion> suggestions, const Corpus& corpus,
                         const Theme& colours);

QRgb tagColour(const Corpus& corpus, TagId tag, const Theme& colours = theme());

/// For the folder with that index in the FolderTree.
QRgb folderColour(std::size_t index);

} // namespace smalti
