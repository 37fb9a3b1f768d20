#include "core/corpus/model/NodeEdits.h"

#include "core/audio/effects/Registry.h"
#include "core/base/Text.h"
#include "core/corpus/model/FolderEdits.h"

#include <fmt/format.h>

#include <set>

namespace smalti {

std::vector<NodeId> withDescendants(const Corpus& corpus, std::span<const NodeId> nodes) {
    const std::set<NodeId> chosen(nodes.begin(), nodes.end());
    std::vector<std::pair<std::size_t, NodeId>> byDepth;
    const auto liesUnderChosen = [&](const Node& node) {
        const Node* above = &node;
        for (std::size_t depth = 1; !chosen.contains(above->id); ++depth) {
            if (!above->parent || depth == kDeepestTree) {
                return false;
            }
            above = &corpus.node(*above->parent);
        }
        return true;
    };
    for (const Node& node : corpus.nodes()) {
        if (liesUnderChosen(node)) {
            byDepth.emplace_back(corpus.lineage(node.id).size(), node.id);
        }
    }
    std::sort(byDepth.begin(), byDepth.end());
    std::vector<NodeId> family(byDepth.size());
    std::transform(byDepth.begin(), byDepth.end(), family.begin(), [](const auto& entry) { return entry.second; });
    return family;
}

std::string automaticName(const Node& node) {
    if (node.effect) {
        return shortName(*node.effect);
    }
    const std::string file = node.file.path.filename().string();
    return node.transposition == 1 ? file : fmt::format("{} ×{:.4g}", file, node.transposition);
}

Edit removeNodes(const Corpus& corpus, std::span<const NodeId> nodes) {
    Edit edit{.removeNodes = withDescendants(corpus, nodes)};
    edit.merge(noteRemovedFiles(corpus, edit.removeNodes));
    const std::set<NodeId> removed(edit.removeNodes.begin(), edit.removeNodes.end());
    const UnitTable& units = corpus.units();
    for (Row row = 0; row < units.size(); ++row) {
        if (removed.contains(units.nodes()[row])) {
            edit.removeUnits.push_back(units.ids()[row]);
        }
    }
    return edit;
}

Edit setHidden(const Corpus& corpus, std::span<const NodeId> nodes, bool hidden) {
    Edit edit;
    for (const NodeId id : withDescendants(corpus, nodes)) {
        if (const Node& node = corpus.node(id); node.hidden != hidden) {
            edit.putNodes.emplace_back(node).hidden = hidden;
        }
    }
    return edit;
}

Edit showOnly(const Corpus& corpus, std::span<const NodeId> nodes) {
    const std::set<NodeId> shown(nodes.begin(), nodes.end());
    Edit edit;
    for (const Node& node : corpus.nodes()) {
        if (node.hidden == shown.contains(node.id)) {
            edit.putNodes.emplace_back(node).hidden = !node.hidden;
        }
    }
    return edit;
}

Edit renameNode(const Corpus& corpus, NodeId node, std::string_view name) {
    Node renamed = corpus.node(node);
    renamed.name = trimmed(name).empty() ? automaticName(renamed) : std::string(trimmed(name));
    return renamed == corpus.node(node) ? Edit() : Edit{.putNodes = {renamed}};
}

Edit duplicateNodes(const Corpus& corpus, std::span<const NodeId> nodes) {
    IdSource ids = corpus.freshIds();
    std::map<NodeId, NodeId> copies;
    Edit edit;
    for (const NodeId id : withDescendants(corpus, nodes)) {
        Node& copy = edit.putNodes.emplace_back(corpus.node(id));
        copy.id = copies[id] = ids.node();
        if (copy.parent && copies.contains(*copy.parent)) {
            copy.parent = copies[*copy.parent];
        }
    }
    for (Row row = 0; row < corpus.units().size(); ++row) {
        if (const auto copy = copies.find(corpus.units().nodes()[row]); copy != copies.end()) {
            Unit& unit = edit.addUnits.emplace_back(corpus.units().unit(row));
            unit.id = ids.unit();
            unit.node = copy->second;
            unit.tags = unit.tags.onlyNumbered();
        }
    }
    return edit;
}

} // namespace smalti
