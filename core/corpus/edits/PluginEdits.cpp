#include "core/corpus/edits/PluginEdits.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Catalogue.h"
#include "core/base/Translation.h"
#include "core/corpus/model/NodeEdits.h"

namespace smalti {
namespace {

bool isPluginNode(const Node* node) {
    return node->effect && namesPlugin(node->effect->name);
}

/// The nodes that have an updated plug-in and all below them, as far as they could then be rendered.
std::vector<NodePlan> plansForUpdates(const Corpus& corpus) {
    Edit updated;
    std::vector<NodeId> ids;
    for (const Node& node : corpus.nodes()) {
        if (isPluginNode(&node)) {
            if (Node fresh = node; acceptUpdatedPlugin(*fresh.effect)) {
                updated.putNodes.push_back(std::move(fresh));
                ids.push_back(node.id);
            }
        }
    }
    Corpus after = corpus;
    after.apply(updated);
    // A node cannot be taken without those below it, whose units would no longer tell of their sound.
    const auto canRender = [&](NodeId id) {
        return !after.lineage(id).front()->missing && !troubleOfNode(after, after.node(id));
    };
    std::set<NodeId> stuck;
    for (const NodeId id : withDescendants(after, ids)) {
        for (const Node* above : canRender(id) ? std::vector<const Node*>() : after.lineage(id)) {
            stuck.insert(above->id);
        }
    }
    std::vector<NodePlan> plans;
    for (const NodeId id : withDescendants(after, ids)) {
        const auto isStuckUpdate = [&](const Node* each) {
            return stuck.contains(each->id) && each->effect != corpus.node(each->id).effect;
        };
        if (std::ranges::none_of(after.lineage(id), isStuckUpdate)) {
            plans.push_back({.node = after.node(id)});
        }
    }
    return plans;
}

} // namespace

bool usesPlugin(const Corpus& corpus, const Node& node) {
    return node.parent && std::ranges::any_of(corpus.lineage(node.id), isPluginNode);
}

std::optional<PluginTrouble> troubleOfNode(const Corpus& corpus, const Node& node) {
    return usesPlugin(corpus, node) ? troubleWith(recipeOf(corpus, node.id).effects) : std::nullopt;
}

std::vector<Node> nodesLackingPlugins(const Corpus& corpus) {
    std::vector<Node> marked;
    for (const Node& node : corpus.nodes()) {
        if (!node.missing && troubleOfNode(corpus, node)) {
            marked.emplace_back(node).missing = true;
        }
    }
    return marked;
}

std::set<PluginTrouble> troublesOfNodes(const Corpus& corpus) {
    std::set<PluginTrouble> troubles;
    for (const Node& node : corpus.nodes()) {
        if (const std::optional<PluginTrouble> trouble = node.effect ? troubleWith(*node.effect) : std::nullopt) {
            troubles.insert(*trouble);
        }
    }
    return troubles;
}

std::set<PluginTrouble> troublesOf(const Piece& piece) {
    std::set<PluginTrouble> troubles;
    const auto look = [&](const Recipe& recipe) {
        for (const EffectStep& step : recipe.effects) {
            if (const std::optional<PluginTrouble> trouble = troubleWith(step)) {
                troubles.insert(*trouble);
            }
        }
    };
    for (const PieceInput& input : piece.inputs) {
        if (input.sound) {
            look(*input.sound);
        }
        if (input.piece) {
            troubles.merge(troublesOf(*input.piece));
        }
    }
    for (const auto& [key, source] : piece.result.sources) {
        look(source.recipe);
    }
    return troubles;
}

std::set<PluginTrouble> troublesOfPieces(const Corpus& corpus) {
    std::set<PluginTrouble> troubles;
    for (const auto& [id, piece] : corpus.pieces()) {
        troubles.merge(troublesOf(*piece));
    }
    return troubles;
}

Edit adoptUpdatedPlugins(const EditContext& context, std::vector<std::string>& notes) {
    const std::vector<NodePlan> plans = plansForUpdates(context.corpus);
    Edit edit = rework(context, plans);
    Corpus after = context.corpus;
    after.apply(edit);
    const std::set<PluginTrouble> left = troublesOfNodes(after);
    for (const PluginTrouble& trouble : troublesOfNodes(context.corpus)) {
        if (trouble.updated) {
            notes.push_back(left.contains(trouble)
                                ? phrase("{}; some of its sounds wait for a missing file or plug-in", trouble.message())
                                : phrase("{}, so its sounds were made again", trouble.message()));
        }
    }
    return edit;
}

bool acceptUpdatedPlugin(EffectStep& step) {
    const std::optional<PluginTrouble> trouble = troubleWith(step);
    if (!trouble || !trouble->updated) {
        return false;
    }
    step = stepOf(pluginCalled(step.name).effect, step.parameters);
    return true;
}

bool acceptUpdatedPlugins(Recipe& recipe) {
    bool changed = false;
    for (EffectStep& step : recipe.effects) {
        changed = acceptUpdatedPlugin(step) || changed;
    }
    return changed;
}

void acceptUpdatedPlugins(Piece& piece) {
    for (PieceInput& input : piece.inputs) {
        if (input.sound) {
            acceptUpdatedPlugins(*input.sound);
        }
        if (input.piece) {
            Piece inner = *input.piece;
            acceptUpdatedPlugins(inner);
            input.piece = Shared(std::move(inner));
        }
    }
    for (auto& [key, source] : piece.result.sources) {
        acceptUpdatedPlugins(source.recipe);
    }
}

Edit acceptUpdatesInPieces(const Corpus& corpus) {
    Edit edit;
    for (const auto& [id, original] : corpus.pieces()) {
        Piece piece = *original;
        acceptUpdatedPlugins(piece);
        if (piece != *original) {
            edit.putPieces.emplace_back(std::move(piece));
        }
    }
    return edit;
}

} // namespace smalti
