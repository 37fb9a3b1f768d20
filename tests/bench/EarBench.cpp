#include "core/base/Parallel.h"
#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/query/neighbours/NeighbourFinder.h"
#include "core/query/suggestions/Suggestions.h"
#include "tests/bench/Bench.h"

#include <fmt/format.h>

namespace smalti::bench {
namespace {

/// The ten nearest by sound, for units that are not among them.
void timeSoundQueries() {
    constexpr std::size_t kQueries = 200;
    constexpr std::size_t kStride = 15;
    const Corpus queries = realUnits(kQueries * kStride, 2.83);
    const Corpus corpus = CorpusFile(largeCorpus(1'000'000)).corpus();
    const ThreadLimit oneThread(1);
    const NeighbourFinder indexed(corpus, Pool(corpus), alikeIn("sound"));
    const NeighbourFinder scanning(corpus, Pool(corpus), alikeIn("sound"), NeighbourFinder::Indexing::Never);
    const double building = race(1, {[&] { indexed.expect(1000); }})[0];
    std::array<std::vector<UnitId>, 2> found;
    const auto eachQuery = [&](const NeighbourFinder& finder, std::vector<UnitId>& tenths) {
        return [&] {
            tenths.clear();
            for (std::size_t query = 0; query < kQueries; ++query) {
                tenths.push_back(finder.nearest(queries.units().descriptors(query * kStride), 10).back().unit);
            }
        };
    };
    const std::vector<double> seconds = race(3, {eachQuery(indexed, found[0]), eachQuery(scanning, found[1])});
    if (found[0] != found[1]) {
        throw Error("the index and the scan disagree");
    }
    fmt::print("one query by sound, {} units, one thread: {:.2f} ms {}; {:.1f} ms before the index, which "
               "takes {:.1f} s\n",
               corpus.units().size(), 1000 * seconds[0] / kQueries,
               atMost("a query by sound", 1000 * seconds[0] / kQueries, 2, "ms"), 1000 * seconds[1] / kQueries,
               building);
}

void timeSuggestions(std::size_t examplesOfATag) {
    constexpr std::int64_t kTags = 10;
    Corpus corpus = CorpusFile(largeCorpus(100'000)).corpus();
    const std::size_t stride = corpus.units().size() / (kTags * examplesOfATag);
    for (std::int64_t tag = 0; tag < kTags; ++tag) {
        std::vector<UnitId> examples;
        examples.reserve(examplesOfATag);
        for (std::size_t i = 0; i < examplesOfATag; ++i) {
            examples.push_back(corpus.units().ids()[(tag * examplesOfATag + i) * stride]);
        }
        corpus.apply(addTag(corpus, examples, plainTag(TagId{tag + 1})));
    }
    Progress progress;
    const double seconds = race(5, {[&] { static_cast<void>(suggestTags(corpus, Pool(corpus), progress)); }})[0];
    fmt::print("suggestions for {} units from {} examples of each of {} tags: {:.2f} s {}\n", corpus.units().size(),
               examplesOfATag, kTags, seconds, atMost("suggestions", seconds, 1, "s"));
}

} // namespace

void benchEar() {
    timeSoundQueries();
    timeSuggestions(5);
    timeSuggestions(1000);
}

} // namespace smalti::bench
