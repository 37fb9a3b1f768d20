#pragma once

#include "core/base/Random.h"
#include "core/query/stages/Candidates.h"
#include "core/query/stages/Search.h"

#include <set>

namespace smalti {

/// What a search keeps from one target to the next.
struct SearchMemory {
    Corpus corpus;
    UnitOrder order;
    std::shared_ptr<const Pool> pool;
    std::shared_ptr<NeighbourCache> neighbours;
    Random random;
    Progress& progress;
    std::vector<Row> chosen; ///< so far, in order
    std::set<std::string> notes;
    /// For each `overuse` stage, how often each row reached it over all the targets.
    std::map<const Stage*, std::vector<float>> occurrences;
    /// What a stage made of a pool, for a kind of target.
    std::map<std::tuple<const Stage*, std::shared_ptr<const Pool>, std::string>, std::shared_ptr<const Pool>> pools;
    std::map<std::pair<const Stage*, std::shared_ptr<const Pool>>, std::shared_ptr<NeighbourLists>> rankings;
};

/// One search on its way through the stages.
class SearchState {
public:
    SearchState(SearchMemory& kept, const Target& sought)
        : memory(kept), target(sought), candidates(kept.corpus, kept.pool, sought), previous(candidates) {}

    [[nodiscard]] const UnitTable& units() const { return memory.corpus.units(); }

    /// Keeps the rows in a mask, which is made only once for each `variant` of the stage.
    void keep(const Stage& stage, const std::string& variant, const std::function<RowMask()>& makeMask);
    /// Sorts by `cost`, or part of the way there: `amount` from 0 to 1 blends the old ranks with the new.
    void reorder(double amount, const std::function<double(const Match&)>& cost);

    SearchMemory& memory;
    const Target& target;
    Candidates candidates;
    Candidates previous;                     ///< before the last stage
    std::optional<Candidates> beforeRanking; ///< where a branch starts again
    std::vector<std::vector<Match>> branches;
};

/// The plain distance between MFCCs.
double timbreDistance(const DescriptorValues& one, const UnitTable& units, Row other);

// The region that a `sequence` stage swaps in around its anchor.
inline constexpr Parameter kSwapBefore{"swap-before",
                                       "Swap before"_tr,
                                       "How many units before the anchor come along with it"_tr,
                                       Quantity::Plain,
                                       0,
                                       16,
                                       0,
                                       true};
inline constexpr Parameter kSwapAfter{
    "swap-after", "Swap after"_tr, "How many units after the anchor come along with it"_tr, Quantity::Plain, 0, 16, 2,
    true};

/// Divides by the mean of the counts that are not 0.
void scaleToMean(std::vector<float>& counts);

StageFamily poolStages();
StageFamily rankStages();
StageFamily choiceStages();

} // namespace smalti
