#pragma once

#include "core/corpus/model/UnitTable.h"

namespace smalti {

/// What the Inspector says of several units.
struct UnitSummary {
    static constexpr std::array kAveraged{Descriptor::Centroid, Descriptor::Power, Descriptor::Periodicity,
                                          Descriptor::Flatness};

    double seconds = 0;
    TagList tags; ///< that any of them has
    bool allStarred = false;
    std::array<double, kAveraged.size()> means{};
};

UnitSummary summaryOf(const UnitTable& units, std::span<const Row> rows);

} // namespace smalti
