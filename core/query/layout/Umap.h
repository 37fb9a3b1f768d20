#pragma once

#include "core/base/Progress.h"
#include "core/query/layout/Places.h"
#include "core/query/neighbours/Metric.h"

namespace smalti {

/// Each number is described in kUmapFields.
struct UmapSettings {
    double neighbours = 15;
    double closest = 0.1;
    double seed = 1;
    Metric metric;

    bool operator==(const UmapSettings&) const = default;
};

inline constexpr std::array<Field<UmapSettings>, 3> kUmapFields{{
    {{"neighbours", "Neighbours"_tr, "Fewer show fine detail; more show the overall shape"_tr, Quantity::Plain, 2, 100,
      15, true},
     &UmapSettings::neighbours},
    {{"min-distance", "Closest"_tr, "How tightly like units may pack"_tr, Quantity::Plain, 0, 1, 0.1},
     &UmapSettings::closest},
    {{"seed", "Seed"_tr, "Another seed gives another layout"_tr, Quantity::Plain, 0, 9999, 1, true},
     &UmapSettings::seed},
}};

/// UMAP (McInnes, Healy and Melville 2018) of all the units in two dimensions. Unlike the paper's, it has exact
/// neighbours, and starts from the principal components instead of a spectral embedding. It runs in one fixed order, so
/// a seed always gives the same places.
Places layOutByUmap(const Corpus& corpus, const UmapSettings& settings, Progress& progress);

} // namespace smalti
