#pragma once

#include "core/query/layout/Umap.h"

namespace smalti {

/// The name of the one layout that a corpus keeps.
inline constexpr const char* kUmapLayout = "umap";

/// The edit that stores the places of the corpus's units, and the settings that gave them.
Edit putLayout(const Corpus& corpus, const Places& places, const UmapSettings& settings);

/// Those of the stored layout, or the usual ones. Throws an Error if it is damaged.
UmapSettings storedUmapSettings(const Corpus& corpus);

/// The stored places. A unit that has come since lies among its nearest stored neighbours, and no other unit moves
/// for it. Nothing if the corpus has no layout, or none of its units is in it.
std::optional<Places> storedPlaces(const Corpus& corpus, Progress& progress);

} // namespace smalti
