#include "core/corpus/edits/RoleTags.h"

#include "core/audio/analysis/Onsets.h"
#include "core/base/Parallel.h"
#include "core/corpus/import/StreamedSignal.h"
#include "core/corpus/model/TagEdits.h"

namespace smalti {
namespace {

std::vector<bool> findHeads(const EditContext& context, NodeId node, const std::vector<Row>& rows) {
    const Corpus& corpus = context.corpus;
    const Segmentation& settings = corpus.node(node).segmentation;
    const AnalysisSignal signal = signalOfRecipe(recipeOf(corpus, node), context.cache, context.progress);
    const std::vector<std::size_t> onsets =
        findOnsets(signal, settings.sensitivity, toFrames(settings.shortestMs / 1000, kAnalysisRate), context.progress);
    std::vector<bool> heads;
    for (const Row row : rows) {
        // An onset is placed just ahead of its attack, which may therefore be in the next unit.
        constexpr double kAhead = 0.003;
        const Segment unit = corpus.units().segments()[row];
        const auto sampleAt = [](double time) {
            return static_cast<std::size_t>(toFrames(std::max(0.0, time - kAhead), kAnalysisRate));
        };
        const auto onset = std::lower_bound(onsets.begin(), onsets.end(), sampleAt(unit.onset));
        heads.push_back(heads.empty() || (onset != onsets.end() && *onset < sampleAt(unit.end())));
    }
    return heads;
}

} // namespace

Edit tagHeadBodyTail(const EditContext& context, std::span<const NodeId> nodes) {
    const UnitTable& units = context.corpus.units();
    TagMaker tags(context.corpus);
    const TagId head = tags.idFor("head");
    const TagId body = tags.idFor("body");
    const TagId tail = tags.idFor("tail");
    const TagList roles({head, body, tail});
    Edit edit{.putTags = tags.made()};
    context.progress.begin(nodes.size());
    parallelInOrder(nodes.size(), [&](std::size_t n) -> std::function<void()> {
        context.progress.throwIfCancelled();
        const std::vector<Row> rows = units.rowsOf(nodes[n]);
        return [&, rows, heads = findHeads(context, nodes[n], rows)] {
            for (std::size_t i = 0; i < rows.size(); ++i) {
                const TagId unlessHead = i + 1 == rows.size() || heads[i + 1] ? tail : body;
                const TagList own = units.tags()[rows[i]];
                if (const TagList given = TagList(heads[i] ? head : unlessHead).with(own.without(roles));
                    given != own) {
                    edit.retags.push_back({units.ids()[rows[i]], given});
                }
            }
            context.progress.advance();
        };
    });
    return edit;
}

} // namespace smalti
