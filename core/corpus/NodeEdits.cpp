#include "corpus/NodeEdits.h"

#include <set>

namespace smalti {

Edit removeNodes(const Corpus& corpus, std::span<const NodeId> nodes) {
    const std::set<NodeId> removed(nodes.begin(), nodes.end());
    Edit edit{.removeNodes = {removed.begin(), removed.end()}};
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
    for (const NodeId id : nodes) {
        if (const Node& node = corpus.node(id); node.hidden != hidden) {
            edit.putNodes.emplace_back(node).hidden = hidden;
        }
    }
    return edit;
}

} // namespace smalti
