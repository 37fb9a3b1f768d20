#include "core/query/stages/Stages.h"

#include <utility>

namespace smalti {
namespace {

constexpr std::array<const char*, 2> kNoYes{"no"_tr, "yes"_tr};
constexpr std::array<const char*, 2> kCombinations{"mean-rank"_tr, "vote"_tr};
constexpr Parameter kStandardise{"standardise",
                                 "Standardise"_tr,
                                 "Scales each descriptor by its spread in the pool"_tr,
                                 Quantity::Plain,
                                 0,
                                 1,
                                 0,
                                 true,
                                 kNoYes};
constexpr Parameter kLimitCount{"count", "Keep"_tr, "How many of the best go on"_tr, Quantity::Plain, 1, 100'000,
                                100,     true};
constexpr Parameter kRerankAmount{
    "amount", "Amount"_tr, "At 100% the earlier order no longer counts"_tr, Quantity::Percent, 0, 100, 100};
constexpr Parameter kQuietBy{
    "under", "Under by"_tr, "How far under the query's power a unit may be"_tr, Quantity::Decibels, 0, 90, 3};
constexpr Parameter kCombineBy{
    "by", "By"_tr,      "A vote counts the searches that a unit came through"_tr, Quantity::Plain, 0, 1, 0,
    true, kCombinations};
constexpr Parameter kContextBefore{"before",
                                   "Compare before"_tr,
                                   "How many units before the anchor must match too"_tr,
                                   Quantity::Plain,
                                   0,
                                   kMostContext,
                                   1,
                                   true};
constexpr Parameter kContextAfter{"after",
                                  "Compare after"_tr,
                                  "How many units after the anchor must match too"_tr,
                                  Quantity::Plain,
                                  0,
                                  kMostContext,
                                  2,
                                  true};

void rankByDistance(SearchState& state, const Stage& stage) {
    SearchMemory& memory = state.memory;
    state.beforeRanking = state.beforeRanking.value_or(state.candidates);
    // A list is standardised over the whole pool, since a few survivors say little of a descriptor's spread.
    const std::shared_ptr<const Pool> pool = state.candidates.pool() ? state.candidates.pool() : memory.pool;
    std::shared_ptr<NeighbourLists>& ranking = memory.rankings[{&stage, pool}];
    if (!ranking) {
        ranking = memory.neighbours->listsFor(memory.corpus, *pool, parseMetric(stage.text, stage[kStandardise] > 0));
    }
    std::shared_ptr<NeighbourLists> used = ranking;
    const std::vector<float> imported = ranking->finder().importedOf(state.target.members);
    if (imported.empty() && !ranking->metric().imported.empty() && familiesOf(ranking->metric()).none()) {
        memory.notes.insert(phrase("the query has none of the imported descriptors, so it is matched by timbre"));
        used = memory.neighbours->listsFor(memory.corpus, *pool, {});
    }
    if (state.candidates.pool()) {
        state.candidates.rankPool(used);
        return;
    }
    for (Match& match : state.candidates.list()) {
        match.distance = used->finder().distance(state.target.descriptors, match.row, imported);
    }
    state.reorder(1, std::mem_fn(&Match::distance));
}

void rankByPower(SearchState& state, const Stage& stage) {
    state.reorder(stage[kRerankAmount] / 100, [&, power = state.units().column(Descriptor::Power)](const Match& match) {
        return std::abs(power[match.row] - state.target.descriptors[Descriptor::Power]);
    });
}

void rankByContinuity(SearchState& state, const Stage& stage) {
    if (state.memory.chosen.empty()) {
        return;
    }
    const Row last = state.memory.chosen.back();
    const std::optional<Row> successor = state.memory.order.successor(last);
    state.reorder(stage[kRerankAmount] / 100, [&, from = state.units().descriptors(last)](const Match& match) {
        return match.row == successor ? -1 : timbreDistance(from, state.units(), match.row);
    });
}

/// Adds to each distance for the cutting and the boost that the unit would need.
void rankByFit(SearchState& state, const Stage& /*stage*/) {
    constexpr double kPerOctaveOfLength = 0.15;
    constexpr double kFreeBoostDb = 20;
    constexpr double kPerDbOfBoost = 0.02;
    for (Match& match : state.candidates.list()) {
        const double duration = state.units().segments()[match.row].duration;
        const double octaves = std::abs(std::log2((duration + 1e-3) / (state.target.duration + 1e-3)));
        const double boost =
            state.target.descriptors[Descriptor::Power] - state.units().column(Descriptor::Power)[match.row];
        const double penalty = 1 + kPerOctaveOfLength * octaves + kPerDbOfBoost * std::max(0.0, boost - kFreeBoostDb);
        match.distance = static_cast<float>((match.distance + 1e-3) * penalty); // it tells even among exact matches
    }
    state.reorder(1, std::mem_fn(&Match::distance));
}

void dropQuiet(SearchState& state, const Stage& stage) {
    const double least = state.target.descriptors[Descriptor::Power] - stage[kQuietBy];
    std::erase_if(state.candidates.list(),
                  [&](const Match& match) { return state.units().column(Descriptor::Power)[match.row] < least; });
}

/// The mean timbre distance over the anchor and its neighbours. A neighbour that a candidate lacks counts as twice
/// the worst that it has.
void rankBySequence(SearchState& state, const Stage& stage) {
    constexpr double kLeastWorst = 20; // so that lacking a neighbour costs even a perfect match something
    const Target& target = state.target;
    const auto before = static_cast<std::ptrdiff_t>(std::min(stage.count(kContextBefore), target.before.size()));
    const auto after = static_cast<std::ptrdiff_t>(std::min(stage.count(kContextAfter), target.after.size()));
    for (Match& match : state.candidates.list()) {
        double sum = timbreDistance(target.descriptors, state.units(), match.row);
        double worst = std::max(kLeastWorst, sum);
        double lacking = 0;
        for (std::ptrdiff_t steps = -before; steps <= after; ++steps) {
            const std::optional<Row> row = state.memory.order.beside(match.row, steps);
            if (row && steps != 0) {
                const DescriptorValues& wanted = steps < 0 ? target.before[-steps - 1] : target.after[steps - 1];
                const double distance = timbreDistance(wanted, state.units(), *row);
                sum += distance;
                worst = std::max(worst, distance);
            }
            lacking += row ? 0 : 1;
        }
        match.distance = static_cast<float>((sum + 2 * worst * lacking) / static_cast<double>(before + 1 + after));
    }
    state.reorder(1, std::mem_fn(&Match::distance));
}

void branch(SearchState& state, const Stage& /*stage*/) {
    const Candidates start = state.beforeRanking.value_or(state.candidates);
    state.branches.push_back(state.candidates.list());
    state.candidates = start;
}

/// Rank aggregation by the mean rank, as in a Borda count, which becomes the distance. A unit that a search lacks
/// counts as coming just after the end of the longest.
void combine(SearchState& state, const Stage& stage) {
    struct Standing {
        double votes = 0;
        double rankSum = 0;
    };
    std::vector<Match>& list = state.candidates.list();
    state.branches.push_back(list);
    const auto searches = static_cast<double>(state.branches.size());
    std::map<Row, Standing> tally;
    double longest = 0;
    for (const std::vector<Match>& found : std::exchange(state.branches, {})) {
        longest = std::max(longest, static_cast<double>(found.size()));
        for (std::size_t place = 0; place < found.size(); ++place) {
            Standing& standing = tally[found[place].row];
            ++standing.votes;
            standing.rankSum += static_cast<double>(place + 1);
        }
    }
    list.clear();
    for (const auto& [row, standing] : tally) {
        const double absences = searches - standing.votes;
        const double meanRank = (standing.rankSum + absences * (longest + 1)) / searches;
        list.push_back({state.units().ids()[row], row, static_cast<float>(meanRank)});
    }
    // A vote is worth more than any mean rank, which then only breaks ties.
    const double worthOfAVote = stage[kCombineBy] > 0 ? longest + 2 : 0;
    state.reorder(1, [&](const Match& match) { return match.distance - tally[match.row].votes * worthOfAVote; });
    state.beforeRanking.reset();
}

} // namespace

StageFamily rankStages() {
    return {
        "Rank"_tr,
        {{"rank",
          "Rank by distance"_tr,
          "Puts the nearest first: by timbre; by sound, as in sound or sound,pitch=1; or by weights such as mfcc=1,power=4, where 0 masks"_tr,
          {kStandardise},
          rankByDistance,
          "Weights"_tr,
          [](std::string_view text) { parseMetric(text); }},
         {"limit",
          "Limit"_tr,
          "Keeps the first few"_tr,
          {kLimitCount},
          [](SearchState& state, const Stage& stage) { state.candidates.list(stage.count(kLimitCount)); }},
         {"by-power",
          "Re-rank by power"_tr,
          "Puts first the units whose power is nearest to the query's"_tr,
          {kRerankAmount},
          rankByPower},
         {"by-continuity",
          "Re-rank by continuity"_tr,
          "Puts first the unit that follows the last choice in its sound, then those most like that choice"_tr,
          {kRerankAmount},
          rankByContinuity},
         {"by-fit", "Re-rank by fit"_tr, "Favours units that need little cutting and little boost"_tr, {}, rankByFit},
         {"sequence",
          "Re-rank by sequence"_tr,
          "Takes each candidate as an anchor and compares its neighbours with the query's; in a sequence, swaps "
          "in a region around it"_tr,
          {kContextBefore, kContextAfter, kSwapBefore, kSwapAfter},
          rankBySequence},
         {"drop-quiet",
          "Drop the quiet"_tr,
          "Drops the units that are too far under the query's power"_tr,
          {kQuietBy},
          dropQuiet},
         {"branch",
          "Start another search"_tr,
          "Sets the candidates aside, and goes back to those before the first ranking"_tr,
          {},
          branch},
         {"combine", "Combine the searches"_tr, "Joins this search with those set aside"_tr, {kCombineBy}, combine}}};
}

} // namespace smalti
