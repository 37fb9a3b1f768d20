#include "core/query/suggestions/TagExamples.h"

#include "core/corpus/model/Rejections.h"

#include <algorithm>
#include <map>

namespace smalti {
namespace {

constexpr std::size_t kMostExamples = 600; ///< and so the most tags
constexpr std::size_t kMostUntagged = 500;
constexpr std::size_t kMostRejected = 128;

/// Leaves at most `count` of the rows, in an order that looks random. It follows from the ids, by Fibonacci hashing,
/// so that tagging one unit changes little else.
void keepSample(std::vector<Row>& rows, std::size_t count, const UnitTable& units) {
    const auto kept = rows.begin() + static_cast<std::ptrdiff_t>(std::min(count, rows.size()));
    std::ranges::partial_sort(rows, kept, {}, [ids = units.ids()](Row row) {
        return static_cast<std::uint64_t>(toNumber(ids[row])) * 0x9E3779B97F4A7C15U;
    });
    rows.erase(kept, rows.end());
}

} // namespace

TagExamples chooseExamples(const Corpus& corpus) {
    const UnitTable& units = corpus.units();
    TagExamples examples;
    std::map<TagId, std::vector<Row>> rowsWith;
    for (Row row = 0; row < units.size(); ++row) {
        const std::span<const TagId> own = units.tags()[row].numbered();
        for (const TagId tag : own) {
            rowsWith[tag].push_back(row);
        }
        if (own.empty()) {
            examples.untagged.push_back(row);
        }
    }
    keepSample(examples.untagged, kMostUntagged, units);

    std::ranges::transform(rowsWith, std::back_inserter(examples.tags), [](const auto& entry) { return entry.first; });
    std::ranges::stable_sort(examples.tags, std::greater(), [&](TagId tag) { return rowsWith[tag].size(); });
    examples.tags.resize(std::min(examples.tags.size(), kMostExamples));
    for (auto& [tag, rows] : rowsWith) {
        keepSample(rows, kMostExamples, units);
    }
    for (std::size_t turn = 0; turn < kMostExamples && examples.tagged.size() < kMostExamples; ++turn) {
        for (std::size_t tag = 0; tag < examples.tags.size(); ++tag) {
            if (const std::vector<Row>& rows = rowsWith[examples.tags[tag]]; turn < rows.size()) {
                examples.tagged.push_back({rows[turn], tag});
            }
        }
    }
    examples.tagged.resize(std::min(examples.tagged.size(), kMostExamples));

    const std::vector<Rejection> rejections = rejectionsIn(corpus);
    for (auto each = rejections.rbegin(); each != rejections.rend() && examples.rejected.size() < kMostRejected;
         ++each) {
        const std::optional<Row> row = units.rowOf(each->unit);
        const auto tag = std::ranges::find(examples.tags, each->tag);
        // The composer may have given it that tag after all.
        if (row && tag != examples.tags.end() && !units.tags()[*row].contains(each->tag)) {
            examples.rejected.push_back({*row, static_cast<std::size_t>(tag - examples.tags.begin())});
        }
    }
    return examples;
}

} // namespace smalti
