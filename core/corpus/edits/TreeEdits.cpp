#include "core/corpus/edits/TreeEdits.h"

#include "core/base/Translation.h"
#include "core/corpus/model/NodeEdits.h"

#include <fmt/format.h>

#include <set>

namespace smalti {
namespace {

/// Plans new nodes, and finds the ones that are there or planned already.
class VariantPlanner {
public:
    VariantPlanner(const Corpus& corpus, const std::optional<Segmentation>& afresh)
        : afresh_(afresh), ids_(corpus.freshIds()) {
        for (const Node& node : corpus.nodes()) {
            known_.emplace(placeOf(node), node);
        }
    }

    /// A copy of the line of nodes, from its sampler down, at another transposition. Returns the last.
    const Node& transposeLine(const std::vector<const Node*>& line, double ratio) {
        const double transposition = line.front()->transposition * ratio;
        kTransposition.check(transposition);
        const auto copyUnder = [&](std::optional<NodeId> parent, const Node& original) -> const Node& {
            Node node = original;
            node.parent = parent;
            node.transposition = transposition;
            return ensure(std::move(node), original.id);
        };
        const Node* above = &copyUnder(std::nullopt, *line.front());
        for (const Node* original : std::span(line).subspan(1)) {
            above = &copyUnder(above->id, *original);
        }
        return *above;
    }

    void addEffect(const Node& parent, const EffectStep& effect) {
        Node node = parent;
        node.parent = parent.id;
        node.effect = effect;
        node.metadata = {};
        ensure(std::move(node), parent.id);
    }

    std::vector<NodePlan> plans;

private:
    /// Ratios are rounded, so that a fifth up and then a fifth down is the original again.
    static std::string placeOf(const Node& node) {
        if (!node.effect) {
            return fmt::format("{:.9g} {}{}", node.transposition, node.file.hash, node.file.path.string());
        }
        return fmt::format("under {} {}", toNumber(node.parent.value_or(NodeId{})),
                           Recipe{.effects = {*node.effect}}.key());
    }

    const Node& ensure(Node node, NodeId donor) {
        const auto [entry, isNew] = known_.try_emplace(placeOf(node));
        if (isNew) {
            node.id = ids_.node();
            node.name = automaticName(node);
            node.hidden = false;
            node.segmentation = afresh_.value_or(node.segmentation);
            entry->second = node;
            plans.push_back({.node = std::move(node),
                             .cut = afresh_ ? NodePlan::Cut::Afresh : NodePlan::Cut::Inherit,
                             .donor = donor});
        }
        return entry->second;
    }

    std::optional<Segmentation> afresh_;
    IdSource ids_;
    std::map<std::string, Node> known_;
};

/// Plans for `node` and its descendants, each changed by `change`, with automatic names kept up to date.
std::vector<NodePlan> changeFamily(const Corpus& corpus, NodeId node, const std::function<void(Node&)>& change) {
    std::vector<NodePlan> plans;
    for (const NodeId id : withDescendants(corpus, std::array{node})) {
        Node changed = corpus.node(id);
        const bool automatic = changed.name == automaticName(changed);
        change(changed);
        changed.name = automatic ? automaticName(changed) : changed.name;
        plans.push_back({.node = std::move(changed)});
    }
    return plans;
}

} // namespace

Edit addVariants(const EditContext& context, std::span<const NodeId> nodes, const Variants& variants) {
    VariantPlanner planner(context.corpus, variants.afresh);
    for (const NodeId id : nodes) {
        const std::vector<const Node*> line = context.corpus.lineage(id);
        std::vector<const Node*> parents{&context.corpus.node(id)};
        for (const double ratio : variants.transpositions) {
            parents.push_back(&planner.transposeLine(line, ratio));
        }
        for (const Node* parent : parents) {
            for (const EffectStep& effect : variants.effects) {
                planner.addEffect(*parent, effect);
            }
        }
    }
    return rework(context, planner.plans);
}

std::optional<NodeId> findChild(const Corpus& corpus, NodeId parent, const EffectStep& effect) {
    for (const Node& node : corpus.nodes()) {
        if (node.parent == parent && node.effect == effect) {
            return node.id;
        }
    }
    return std::nullopt;
}

Edit setEffect(const EditContext& context, NodeId node, const EffectStep& effect) {
    if (!context.corpus.node(node).effect) {
        throw Error(phrase("node {} plays a file, and has no effect to change", toNumber(node)));
    }
    return rework(context, changeFamily(context.corpus, node, [&](Node& each) {
                      if (each.id == node) {
                          each.effect = effect;
                      }
                  }));
}

Edit setTransposition(const EditContext& context, NodeId node, double ratio) {
    kTransposition.check(ratio);
    const NodeId sampler = context.corpus.lineage(node).front()->id;
    return rework(context, changeFamily(context.corpus, sampler, [&](Node& each) { each.transposition = ratio; }));
}

Edit setChannels(const EditContext& context, std::span<const NodeId> nodes, ChannelChoice choice) {
    const Corpus& corpus = context.corpus;
    std::set<std::filesystem::path> paths;
    for (const NodeId id : nodes) {
        paths.insert(corpus.node(id).file.path);
    }
    std::vector<NodeId> samplers;
    for (const Node& node : corpus.nodes()) {
        const SourceFile& file = node.file;
        if (!node.parent && file.channels > 2 && file.reading.channels != choice && paths.contains(file.path)) {
            samplers.push_back(node.id);
        }
    }
    std::vector<NodePlan> plans;
    for (const NodeId id : withDescendants(corpus, samplers)) {
        plans.emplace_back(NodePlan{.node = corpus.node(id)}).node.file.reading.channels = choice;
    }
    return rework(context, plans);
}

bool canMove(const Corpus& corpus, NodeId node, NodeId parent) {
    const Node* moved = corpus.findNode(node);
    if (moved == nullptr || !moved->effect || moved->parent == parent || corpus.findNode(parent) == nullptr) {
        return false;
    }
    const std::vector<const Node*> line = corpus.lineage(parent);
    return std::find(line.begin(), line.end(), moved) == line.end();
}

Edit moveNodes(const EditContext& context, std::span<const NodeId> nodes, NodeId parent) {
    const Corpus& corpus = context.corpus;
    const Node& above = corpus.node(parent);
    std::vector<NodeId> movable;
    std::copy_if(nodes.begin(), nodes.end(), std::back_inserter(movable),
                 [&](NodeId node) { return canMove(corpus, node, parent); });
    const std::vector<NodeId> family = withDescendants(corpus, movable);
    std::vector<NodePlan> plans;
    for (const NodeId id : family) {
        NodePlan& plan = plans.emplace_back(NodePlan{.node = corpus.node(id)});
        if (std::find(family.begin(), family.end(), plan.node.parent) == family.end()) {
            plan.node.parent = parent;
        }
        if (plan.node.file.hash != above.file.hash) {
            plan.cut = NodePlan::Cut::Inherit;
            plan.donor = plan.node.parent.value_or(parent);
            plan.node.segmentation = above.segmentation;
        }
        plan.node.file = above.file;
        plan.node.formerFolder = above.formerFolder;
        plan.node.transposition = above.transposition;
    }
    return rework(context, plans);
}

} // namespace smalti
