#include "core/corpus/edits/Rework.h"

#include "core/audio/analysis/CutSound.h"
#include "core/audio/analysis/Describer.h"
#include "core/base/Parallel.h"
#include "core/corpus/edits/TimeMap.h"
#include "core/corpus/import/StreamedSignal.h"

#include <set>

namespace smalti {
namespace {

struct Reworked {
    Node node;
    TimeMap time;
    std::vector<Unit> units; ///< a new one has no id yet
};

/// Heard anew, a faster beat may be taken for half of itself. So a transposition follows the tempo that its file has.
void followKnownTempo(Node& node, const Corpus& corpus) {
    if (node.parent || !node.traits || !node.traits->tempo || node.traits->tempoStated) {
        return;
    }
    for (const Node& known : corpus.nodes()) {
        if (!known.parent && known.file.hash == node.file.hash && known.traits && known.traits->tempo) {
            node.traits->tempo = *known.traits->tempo * node.transposition / known.transposition;
            return;
        }
    }
}

std::vector<Unit> carried(const std::vector<Unit>& units, const TimeMap& from, const TimeMap& to) {
    std::vector<Unit> result;
    for (const Unit& unit : units) {
        if (const std::optional<Segment> segment = carrySegment(unit.segment, from, to)) {
            result.emplace_back(unit).segment = *segment;
        }
    }
    std::stable_sort(result.begin(), result.end(),
                     [](const Unit& one, const Unit& other) { return one.segment.onset < other.segment.onset; });
    return result;
}

TagList tagsFor(const UnitPlan& wanted, const Unit* forebear) {
    const TagList before = forebear != nullptr ? forebear->tags : TagList();
    if (!wanted.tags) {
        return before;
    }
    return wanted.id ? *wanted.tags : wanted.tags->with(before.withoutNumbered());
}

class Reworker {
public:
    Reworker(const EditContext& context, const std::vector<NodePlan>& plans)
        : context_(context), base_(context.corpus), plans_(plans), planned_(base_), results_(plans.size()) {
        Edit nodes;
        for (std::size_t i = 0; i < plans.size(); ++i) {
            nodes.putNodes.push_back(plans[i].node);
            indices_[plans[i].node.id] = i;
        }
        planned_.apply(nodes);
    }

    Edit run() {
        // In waves, each of which needs only the results of those before it.
        std::vector<std::size_t> waveOf(plans_.size());
        std::vector<std::vector<std::size_t>> waves;
        for (std::size_t i = 0; i < plans_.size(); ++i) {
            for (const NodeId needed : {plans_[i].node.parent.value_or(NodeId{}), plans_[i].donor}) {
                if (const auto index = indices_.find(needed); index != indices_.end()) {
                    waveOf[i] = std::max(waveOf[i], waveOf[index->second] + 1);
                }
            }
            waves.resize(std::max(waves.size(), waveOf[i] + 1));
            waves[waveOf[i]].push_back(i);
        }
        context_.progress.begin(plans_.size());
        for (const std::vector<std::size_t>& wave : waves) {
            parallelFor(wave.size(), [&](std::size_t i) {
                context_.progress.throwIfCancelled();
                results_[wave[i]] = work(plans_[wave[i]]);
                context_.progress.advance();
            });
        }
        return collect();
    }

private:
    [[nodiscard]] TimeMap timeOf(NodeId node) const {
        const auto index = indices_.find(node);
        return index != indices_.end() ? results_[index->second].time : timeMapOf(base_, node);
    }

    [[nodiscard]] std::vector<UnitPlan> unitPlans(const NodePlan& plan, const AnalysisSignal& signal,
                                                  const std::vector<Unit>& own, Reworked& result) const {
        const TimeMap& time = result.time;
        using Cut = NodePlan::Cut;
        std::vector<UnitPlan> units;
        if (plan.cut == Cut::Keep) {
            for (const Unit& unit : own) {
                units.push_back({unit.segment, unit.tags, unit.id});
            }
        } else if (plan.cut == Cut::Afresh) {
            const CutSound afresh = cutSound(signal, plan.node.segmentation, context_.progress);
            result.node.chosenCut = afresh.chosen;
            for (const Segment& cut : afresh.segments) {
                units.push_back({.segment = cut});
            }
        } else if (plan.cut == Cut::Given) {
            for (UnitPlan unit : plan.units) {
                if (unit.segment.end() > time.seconds + 1e-9) {
                    unit.segment.duration = time.seconds - unit.segment.onset;
                }
                if (unit.segment.duration > 0) {
                    units.push_back(unit);
                }
            }
        } else {
            const auto index = indices_.find(plan.donor);
            const std::vector<Unit> given =
                index != indices_.end() ? results_[index->second].units : unitsOf(base_, plan.donor);
            for (const Unit& unit : carried(given, timeOf(plan.donor), time)) {
                units.push_back(
                    {.segment = unit.segment,
                     .tags = plan.cut == Cut::Inherit ? std::optional(unit.tags.onlyNumbered()) : std::nullopt});
            }
        }
        return units;
    }

    [[nodiscard]] Reworked work(const NodePlan& plan) const {
        const NodeId id = plan.node.id;
        const Recipe recipe = recipeOf(planned_, id);
        const AnalysisSignal signal = signalOfRecipe(recipe, context_.cache, context_.progress);
        Reworked result{
            .node = plan.node,
            .time = timeMapOf(plan.node, plan.node.parent ? timeOf(*plan.node.parent) : TimeMap(), signal.seconds())};
        result.node.seconds = signal.seconds();
        result.node.missing = false;
        if (!plan.node.parent && !plan.node.metadata) {
            result.node.metadata = Shared(readMetadata(plan.node.file.path));
        }
        const bool existed = base_.findNode(id) != nullptr;
        const bool sameSound = existed && recipeOf(base_, id).key() == recipe.key();
        if (!sameSound || !result.node.traits) {
            result.node.traits = traitsOf(result.node, signal, context_.progress);
            followKnownTempo(result.node, base_);
        }
        std::vector<Unit> own;
        if (existed) {
            TimeMap before = timeMapOf(base_, id);
            if (plan.cut != NodePlan::Cut::Keep) {
                before.seconds = std::max(before.seconds, result.time.seconds); // no tag spreads over what is new
            }
            own = carried(unitsOf(base_, id), before, result.time);
        }

        std::vector<Segment> toDescribe;
        std::vector<std::size_t> described;
        std::set<UnitId> reused;
        for (const UnitPlan& wanted : unitPlans(plan, signal, own, result)) {
            const Unit* forebear = mostOverlapping(own, wanted.segment);
            Unit unit{.id = wanted.id.value_or(UnitId{}),
                      .node = id,
                      .segment = wanted.segment,
                      .tags = tagsFor(wanted, forebear)};
            const bool unmoved = forebear != nullptr && forebear->segment == unit.segment;
            if (unmoved && plan.cut != NodePlan::Cut::Given && !wanted.id && reused.insert(forebear->id).second) {
                unit.id = forebear->id;
            }
            if (unmoved && sameSound && forebear->outdated.none()) {
                unit.descriptors = forebear->descriptors;
            } else {
                toDescribe.push_back(unit.segment);
                described.push_back(result.units.size());
            }
            result.units.push_back(unit);
        }
        const std::vector<DescriptorValues> values = describeSegments(signal, toDescribe, context_.progress);
        for (std::size_t i = 0; i < values.size(); ++i) {
            result.units[described[i]].descriptors = values[i];
        }
        return result;
    }

    /// Gives out the ids, in the order of the plans, and leaves out whatever is as it was.
    Edit collect() {
        Edit edit;
        IdSource ids = base_.freshIds();

        std::set<UnitId> unchanged;
        for (Reworked& result : results_) {
            if (const Node* old = base_.findNode(result.node.id); old == nullptr || *old != result.node) {
                edit.putNodes.push_back(result.node);
            }
            for (Unit& unit : result.units) {
                if (unit.id == UnitId{}) {
                    unit.id = ids.unit();
                } else if (base_.units().unit(base_.rowOf(unit.id)) == unit) {
                    unchanged.insert(unit.id);
                    continue;
                }
                edit.addUnits.push_back(unit);
            }
        }
        const UnitTable& table = base_.units();
        for (Row row = 0; row < table.size(); ++row) {
            if (indices_.contains(table.nodes()[row]) && !unchanged.contains(table.ids()[row])) {
                edit.removeUnits.push_back(table.ids()[row]);
            }
        }
        return edit;
    }

    const EditContext& context_;
    const Corpus& base_;
    const std::vector<NodePlan>& plans_;
    Corpus planned_;
    std::map<NodeId, std::size_t> indices_;
    std::vector<Reworked> results_;
};

} // namespace

Edit rework(const EditContext& context, const std::vector<NodePlan>& plans) {
    return Reworker(context, plans).run();
}

const Unit* mostOverlapping(std::span<const Unit> units, Segment segment) {
    // Units seldom overlap one another, so a few before the first that starts within the segment are enough.
    constexpr std::ptrdiff_t kLookBack = 16;
    auto unit = std::lower_bound(units.begin(), units.end(), segment.onset,
                                 [](const Unit& each, double time) { return each.segment.onset < time; });
    unit -= std::min(kLookBack, unit - units.begin());
    const Unit* best = nullptr;
    double most = 1e-9;
    for (; unit != units.end() && unit->segment.onset < segment.end(); ++unit) {
        const double overlap =
            std::min(unit->segment.end(), segment.end()) - std::max(unit->segment.onset, segment.onset);
        if (unit->segment == segment) {
            return &*unit;
        }
        if (overlap > most) {
            most = overlap + 1e-9;
            best = &*unit;
        }
    }
    return best;
}

std::vector<Unit> unitsOf(const Corpus& corpus, NodeId node) {
    std::vector<Unit> units;
    for (const Row row : corpus.units().rowsOf(node)) {
        units.push_back(corpus.units().unit(row));
    }
    return units;
}

} // namespace smalti
