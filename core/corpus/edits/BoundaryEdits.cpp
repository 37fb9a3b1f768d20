#include "core/corpus/edits/BoundaryEdits.h"

#include "core/base/Translation.h"
#include "core/corpus/model/NodeEdits.h"

#include <set>
#include <utility>

namespace smalti {
namespace {

bool coincide(double one, double other) {
    return std::abs(one - other) < 1e-6;
}

/// The node with its units as they are.
NodePlan asItIs(const Corpus& corpus, NodeId node) {
    NodePlan plan{.node = corpus.node(node), .cut = NodePlan::Cut::Given};
    for (const Row row : corpus.units().rowsOf(node)) {
        plan.units.push_back({corpus.units().segments()[row], corpus.units().tags()[row], corpus.units().ids()[row]});
    }
    return plan;
}

/// Just those nodes, but every parent before its children.
std::vector<NodeId> parentsFirst(const Corpus& corpus, std::span<const NodeId> nodes) {
    const std::set<NodeId> chosen(nodes.begin(), nodes.end());
    std::vector<NodeId> ordered = withDescendants(corpus, nodes);
    std::erase_if(ordered, [&](NodeId node) { return !chosen.contains(node); });
    return ordered;
}

/// It has the tags of them all, those of the longest first.
UnitPlan joinRun(std::span<const UnitPlan> run) {
    std::vector<UnitPlan> longestFirst(run.begin(), run.end());
    std::ranges::stable_sort(longestFirst, std::greater(), [](const UnitPlan& unit) { return unit.segment.duration; });
    TagList tags;
    double end = 0;
    for (const UnitPlan& unit : longestFirst) {
        tags = tags.with(unit.tags.value_or(TagList()));
        end = std::max(end, unit.segment.end());
    }
    return {.segment = {run.front().segment.onset, end - run.front().segment.onset}, .tags = tags};
}

} // namespace

Segment boundaryRange(std::span<const Segment> segments, double time, double soundSeconds) {
    double low = 0;
    double high = soundSeconds;
    for (const Segment& segment : segments) {
        if (coincide(segment.onset, time)) {
            high = std::min(high, segment.end() - kShortestEditedUnit);
        } else if (coincide(segment.end(), time)) {
            low = std::max(low, segment.onset + kShortestEditedUnit);
        } else if (segment.end() < time) {
            low = std::max(low, segment.end());
        } else if (segment.onset > time) {
            high = std::min(high, segment.onset);
        }
    }
    low = std::min(low, time);
    return {low, std::max(high, time) - low};
}

Edit moveBoundary(const EditContext& context, NodeId node, double from, double to) {
    NodePlan plan = asItIs(context.corpus, node);
    std::vector<Segment> segments(plan.units.size());
    std::transform(plan.units.begin(), plan.units.end(), segments.begin(),
                   [](const UnitPlan& unit) { return unit.segment; });
    const Segment range = boundaryRange(segments, from, plan.node.seconds);
    to = std::clamp(to, range.onset, range.end());
    for (UnitPlan& unit : plan.units) {
        if (coincide(unit.segment.onset, from)) {
            unit.segment = {to, unit.segment.end() - to};
        } else if (coincide(unit.segment.end(), from)) {
            unit.segment.duration = to - unit.segment.onset;
        }
    }
    return coincide(from, to) ? Edit() : rework(context, {plan});
}

Edit splitAt(const EditContext& context, NodeId node, double time) {
    NodePlan plan = asItIs(context.corpus, node);
    const auto next = std::find_if(plan.units.begin(), plan.units.end(),
                                   [&](const UnitPlan& unit) { return unit.segment.end() > time; });
    const bool inside = next != plan.units.end() && next->segment.onset <= time;
    double end = plan.node.seconds;
    if (next != plan.units.end()) {
        end = inside ? next->segment.end() : next->segment.onset;
    }
    if (time < 0 || end - time < kShortestEditedUnit || (inside && time - next->segment.onset < kShortestEditedUnit)) {
        return {};
    }
    if (inside) {
        next->segment.duration = time - next->segment.onset;
    }
    plan.units.push_back({.segment = {time, end - time}});
    return rework(context, {plan});
}

Edit mergeUnits(const EditContext& context, std::span<const UnitId> units) {
    const Corpus& corpus = context.corpus;
    const std::set<UnitId> chosen(units.begin(), units.end());
    std::vector<NodeId> owners;
    for (const UnitId unit : units) {
        owners.push_back(corpus.units().nodes()[corpus.rowOf(unit)]);
    }
    const auto isChosen = [&](const UnitPlan& unit) { return chosen.contains(unit.id.value_or(UnitId{})); };
    std::vector<NodePlan> plans;
    for (const NodeId node : parentsFirst(corpus, owners)) {
        NodePlan plan = asItIs(corpus, node);
        const std::vector<UnitPlan> before = std::exchange(plan.units, {});
        for (auto first = before.begin(); first != before.end();) {
            const auto end = std::max(first + 1, std::find_if_not(first, before.end(), isChosen));
            plan.units.push_back(end - first == 1 ? *first : joinRun({first, end}));
            first = end;
        }
        if (plan.units.size() < before.size()) {
            plans.push_back(std::move(plan));
        }
    }
    if (plans.empty()) {
        throw Error(phrase("to merge, select units that are neighbours in one sound"));
    }
    return rework(context, plans);
}

Edit segmentAgain(const EditContext& context, std::span<const NodeId> nodes, const Segmentation& segmentation) {
    std::vector<NodePlan> plans;
    for (const NodeId node : parentsFirst(context.corpus, nodes)) {
        plans.push_back({.node = context.corpus.node(node), .cut = NodePlan::Cut::Afresh});
        plans.back().node.segmentation = segmentation;
    }
    return rework(context, plans);
}

Edit inheritAgain(const EditContext& context, std::span<const NodeId> nodes) {
    std::vector<NodePlan> plans;
    for (const NodeId id : parentsFirst(context.corpus, nodes)) {
        if (const Node& node = context.corpus.node(id); node.parent) {
            plans.push_back({.node = node, .cut = NodePlan::Cut::Inherit, .donor = *node.parent});
        }
    }
    return rework(context, plans);
}

} // namespace smalti
