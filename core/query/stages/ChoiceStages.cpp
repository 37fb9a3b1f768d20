#include "core/query/stages/Stages.h"

#include "core/base/Translation.h"

#include <numeric>

namespace smalti {
namespace {

constexpr std::array<const char*, 3> kChances{"nearest"_tr, "rank"_tr, "distance"_tr};
constexpr std::array<const char*, 2> kOveruseRemedies{"penalise"_tr, "remove"_tr};
constexpr Parameter kChooseBy{
    "by", "By"_tr, "The nearest, or by chance with a weight of 1/rank or 1/distance²"_tr, Quantity::Plain, 0, 2, 0,
    true, kChances};
constexpr Parameter kAdapt{
    "adapt",
    "Adapt"_tr,
    "How much of its weight a unit loses when it is chosen; it recovers over the next choices"_tr,
    Quantity::Percent,
    0,
    100,
    0};
constexpr Parameter kRepeatSpan{
    "within", "Within"_tr, "How many of the last choices may not come again"_tr, Quantity::Plain, 1, 1'000, 8, true};
constexpr Parameter kOveruseRemedy{
    "action", "Action"_tr,     "Whether they are moved down or taken out"_tr, Quantity::Plain, 0, 1, 0,
    true,     kOveruseRemedies};
constexpr Parameter kOveruseFactor{
    "factor", "Above"_tr, "How many times as often as the average a unit may turn up"_tr, Quantity::Plain, 1, 10, 2};

/// Where every candidate is a recent one, the one that was heard longest ago stays.
void avoidRepeats(SearchState& state, const Stage& stage) {
    const std::vector<Row>& chosen = state.memory.chosen;
    const auto recentEnd =
        chosen.rbegin() + static_cast<std::ptrdiff_t>(std::min(chosen.size(), stage.count(kRepeatSpan)));
    const auto age = [&](const Match& match) { return std::find(chosen.rbegin(), recentEnd, match.row); };
    std::vector<Match>& list = state.candidates.list();
    const Match oldest = *std::max_element(list.begin(), list.end(),
                                           [&](const Match& one, const Match& other) { return age(one) < age(other); });
    std::erase_if(list, [&](const Match& match) { return age(match) != recentEnd; });
    if (list.empty()) {
        list = {oldest};
        state.memory.notes.insert(phrase("there are too few candidates for no repeats within {}, so that rule gave way",
                                         stage.count(kRepeatSpan)));
    }
}

void curbOveruse(SearchState& state, const Stage& stage) {
    SearchMemory& memory = state.memory;
    std::vector<float>& counts = memory.occurrences[&stage];
    if (counts.empty()) { // one target has no other lists to be compared with, so the whole pool's are used
        counts = memory.neighbours->listsFor(memory.corpus, *memory.pool, {})->connectivity(memory.progress);
        scaleToMean(counts);
    }
    const auto excess = [&](const Match& match) { return std::max(1.0, counts[match.row] / stage[kOveruseFactor]); };
    std::vector<Match>& list = state.candidates.list();
    if (stage[kOveruseRemedy] == 0) {
        constexpr double kFirstPlace = 4; // above 0, or no penalty could move the first candidate
        double place = kFirstPlace;
        state.reorder(1, [&](const Match& match) { return place++ * excess(match) * excess(match); });
    } else if (std::all_of(list.begin(), list.end(), [&](const Match& match) { return excess(match) > 1; })) {
        memory.notes.insert(phrase("every candidate for a query was over-represented, so they were kept"));
    } else {
        std::erase_if(list, [&](const Match& match) { return excess(match) > 1; });
    }
}

/// For each unit that was chosen lately, the part of its weight that it has left. `loss` is what the last choice took.
std::map<Row, double> weightsLeft(const std::vector<Row>& chosen, double loss) {
    constexpr double kRecovery = 0.9; // of what a unit has lost, this much is still lost after another choice
    constexpr std::size_t kRemembered = 64;
    std::map<Row, double> left;
    for (std::size_t age = 0; age < std::min(kRemembered, chosen.size()); ++age) {
        const Row row = chosen[chosen.size() - 1 - age];
        double& part = left.try_emplace(row, 1).first->second;
        part *= 1 - loss;
        loss *= kRecovery;
    }
    return left;
}

/// Moves the choice to the front, and leaves the rest as its alternatives.
void choose(SearchState& state, const Stage& stage) {
    const bool byChance = stage[kChooseBy] > 0;
    const bool byDistance = stage[kChooseBy] == 2;
    const std::map<Row, double> left = weightsLeft(state.memory.chosen, stage[kAdapt] / 100);
    std::vector<Match>& list = state.candidates.list();
    std::vector<double> weights;
    for (const Match& match : list) {
        const auto rank = static_cast<double>(weights.size() + 1);
        const double weight = byDistance ? 1 / (match.distance * match.distance + 1e-6) : 1 / rank;
        const auto recent = left.find(match.row);
        weights.push_back(weight * (recent != left.end() ? recent->second + 1e-9 : 1));
    }
    auto place = std::max_element(weights.begin(), weights.end()) - weights.begin();
    if (byChance) {
        std::partial_sum(weights.begin(), weights.end(), weights.begin());
        const double drawn = state.memory.random.uniform() * weights.back();
        place = std::upper_bound(weights.begin(), weights.end() - 1, drawn) - weights.begin();
    }
    std::rotate(list.begin(), list.begin() + place, list.begin() + place + 1);
}

} // namespace

void scaleToMean(std::vector<float>& counts) {
    const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
    const auto present =
        static_cast<double>(std::count_if(counts.begin(), counts.end(), [](float count) { return count > 0; }));
    for (float& count : counts) {
        count = total > 0 ? static_cast<float>(count * present / total) : 0;
    }
}

StageFamily choiceStages() {
    return {
        "Choose"_tr,
        {{"no-repeats",
          "No repeats"_tr,
          "Drops the units that were chosen lately, unless there are no others"_tr,
          {kRepeatSpan},
          avoidRepeats},
         {"overuse",
          "Curb the over-represented"_tr,
          "Acts on units that turn up among the first candidates of many queries"_tr,
          {kOveruseRemedy, kOveruseFactor},
          curbOveruse},
         {"choose", "Choose"_tr, "Puts one candidate first, by chance if you like"_tr, {kChooseBy, kAdapt}, choose}}};
}

} // namespace smalti
