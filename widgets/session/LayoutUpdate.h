#pragma once

#include "widgets/session/MapLayout.h"

#include <QFlags>

namespace smalti {

/// What can be out of date in a MapLayout.
enum class LayoutPart : std::uint8_t {
    Components = 1U << 0U,
    Places = 1U << 1U,
    Edges = 1U << 2U,  ///< at which outliers are held; they follow from the places and the pool
    Spread = 1U << 3U, ///< follows from the edges
    Colours = 1U << 4U,
    Rings = 1U << 5U, ///< and hollows
    Sizes = 1U << 6U,
};
using LayoutParts = QFlags<LayoutPart>;

/// A stored UMAP layout, as it was read.
struct UmapPlaces {
    Places places;
    UnitTable units; ///< whose rows it has
};

/// All that a layout follows from, as a snapshot.
struct LayoutSource {
    Corpus corpus;
    Pool pool;
    MapChannels channels;
    Theme colours;
    Shared<UmapPlaces> umap;                   ///< until it has been read, the principal components stand in
    Shared<std::vector<float>> connectivity;   ///< empty until it has been worked out
    Shared<std::vector<Suggestion>> suggested; ///< may be empty
};

/// Works those parts out again. Any thread.
void updateLayout(MapLayout& layout, LayoutParts parts, const LayoutSource& source,
                  const Progress& progress = Progress::unwatched());

/// A stand-in for after units have come or gone. `layout` has the rows of `before`, and those units keep their dots.
/// A new one waits on the dot before it. It has no true places.
MapLayout carriedOver(const MapLayout& layout, const UnitTable& before, const UnitTable& now);

} // namespace smalti
