#include "widgets/views/inspector/UnitSummary.h"

#include <set>

namespace smalti {

UnitSummary summaryOf(const UnitTable& units, std::span<const Row> rows) {
    UnitSummary summary{.allStarred = !rows.empty()};
    std::set<const TagId*> seen; // each distinct list lies in one place
    for (const Row row : rows) {
        summary.seconds += units.segments()[row].duration;
        if (const TagList own = units.tags()[row]; seen.insert(own.all().data()).second) {
            summary.tags = summary.tags.with(own);
            summary.allStarred = summary.allStarred && own.contains(TagId::Star);
        }
    }
    for (std::size_t i = 0; i < summary.means.size(); ++i) {
        for (const Row row : rows) {
            summary.means.at(i) += units.value(UnitSummary::kAveraged.at(i), row) / static_cast<double>(rows.size());
        }
    }
    return summary;
}

} // namespace smalti
