#include "core/query/suggestions/Suggestions.h"

#include "core/base/Parallel.h"
#include "core/corpus/model/Rejections.h"
#include "core/query/suggestions/TagModel.h"

#include <algorithm>
#include <map>

namespace smalti {

std::vector<Suggestion> suggestTags(const Corpus& corpus, const Pool& pool, Progress& progress) {
    const UnitTable& units = corpus.units();
    const TagExamples examples = chooseExamples(corpus);
    std::vector<Row> rows = pool.rows();
    std::erase_if(rows, [&](Row row) { return units.tags()[row].first() != TagId::None; });
    if (examples.tags.empty() || rows.empty()) {
        return {};
    }
    const TagModel model(corpus, examples);
    std::multimap<UnitId, TagId> rejected;
    for (const auto& [unit, tag] : rejectionsIn(corpus)) {
        rejected.emplace(unit, tag);
    }

    constexpr std::size_t kRowsInABlock = 256;
    std::vector<Suggestion> suggestions(rows.size());
    const std::size_t blocks = (rows.size() + kRowsInABlock - 1) / kRowsInABlock;
    progress.begin(blocks);
    parallelFor(blocks, [&](std::size_t block) {
        progress.throwIfCancelled();
        const std::size_t first = block * kRowsInABlock;
        Eigen::ArrayXXf confidences =
            model.confidences(std::span(rows).subspan(first, std::min(kRowsInABlock, rows.size() - first)));
        for (Eigen::Index i = 0; i < confidences.rows(); ++i) {
            const UnitId unit = units.ids()[rows[first + i]];
            for (auto [entry, end] = rejected.equal_range(unit); entry != end; ++entry) {
                if (const auto tag = std::ranges::find(examples.tags, entry->second); tag != examples.tags.end()) {
                    confidences(i, tag - examples.tags.begin()) = -1;
                }
            }
            Eigen::Index best = 0;
            const float confidence = confidences.row(i).maxCoeff(&best);
            suggestions[first + i] = {unit, examples.tags[best], confidence};
        }
        progress.advance();
    });
    std::erase_if(suggestions, [](const Suggestion& suggestion) { return suggestion.confidence < 0; });
    return suggestions;
}

Needs needsOfSuggestions() {
    return {.families = familiesOf(Aspects())};
}

Edit acceptSuggestions(const Corpus& corpus, std::span<const Suggestion> suggestions) {
    Edit edit;
    for (const Suggestion& suggestion : suggestions) {
        const std::optional<Row> row = corpus.units().rowOf(suggestion.unit);
        if (row && corpus.knowsTag(suggestion.tag)) {
            edit.retags.push_back({suggestion.unit, corpus.units().tags()[*row].with(TagList(suggestion.tag))});
        }
    }
    return edit;
}

} // namespace smalti
