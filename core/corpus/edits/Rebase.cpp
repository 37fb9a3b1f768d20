#include "core/corpus/edits/Rebase.h"

#include "core/corpus/edits/ImportedTransfer.h"
#include "core/corpus/edits/PieceTransfer.h"

#include <set>

namespace smalti {
namespace {

/// The nodes of `base` that the edit changes or grows from.
std::set<NodeId> foundationOf(const Edit& edit, const Corpus& base) {
    std::set<NodeId> touched(edit.removeNodes.begin(), edit.removeNodes.end());
    for (const Node& node : edit.putNodes) {
        touched.insert({node.id, node.parent.value_or(node.id)});
    }
    for (const Unit& unit : edit.addUnits) {
        touched.insert(unit.node);
    }
    for (const UnitId unit : edit.removeUnits) {
        touched.insert(base.units().nodes()[base.rowOf(unit)]);
    }
    for (const Retag& retag : edit.retags) {
        const std::span<const NodeId> owners = base.units().nodes().subspan(base.rowOf(retag.unit), retag.count);
        touched.insert(owners.begin(), owners.end());
    }
    std::erase_if(touched, [&](NodeId node) { return base.findNode(node) == nullptr; });
    return touched;
}

/// Those nodes with their children, and their units' ids, times and tags.
auto stateOf(const Corpus& corpus, const std::set<NodeId>& nodes) {
    std::vector<Node> family;
    std::copy_if(corpus.nodes().begin(), corpus.nodes().end(), std::back_inserter(family), [&](const Node& node) {
        return nodes.contains(node.id) || nodes.contains(node.parent.value_or(node.id));
    });
    std::vector<std::tuple<UnitId, Segment, TagList>> units;
    const UnitTable& table = corpus.units();
    for (Row row = 0; row < table.size(); ++row) {
        if (nodes.contains(table.nodes()[row])) {
            units.emplace_back(table.ids()[row], table.segments()[row], table.tags()[row]);
        }
    }
    return std::pair(std::move(family), std::move(units));
}

template <typename Id>
void shiftIfNew(Id& id, std::int64_t firstNew, std::int64_t firstFree) {
    if (toNumber(id) >= firstNew) {
        id = Id{toNumber(id) - firstNew + firstFree};
    }
}

} // namespace

std::optional<Edit> rebase(Edit edit, const Corpus& base, const Corpus& now) {
    const std::set<NodeId> foundation = foundationOf(edit, base);
    const auto isLost = [&](const auto& entry) { return !now.knowsTag(entry.first); };
    const bool tagsLost = std::ranges::any_of(base.tags(), isLost) || std::ranges::any_of(base.groups(), isLost);
    const bool tagsDiffer = base.tags() != now.tags() || base.groups() != now.groups();
    if (tagsLost || piecesConflict(edit, base, now) || (!edit.putTags.empty() && tagsDiffer) ||
        (!edit.imported.empty() && base.imported() != now.imported()) ||
        (edit.addedFolders && base.addedFolders() != now.addedFolders()) ||
        stateOf(base, foundation) != stateOf(now, foundation)) {
        return std::nullopt;
    }
    const IdSource from = base.freshIds();
    const IdSource to = now.freshIds();
    for (Node& node : edit.putNodes) {
        shiftIfNew(node.id, from.nextNode, to.nextNode);
        if (node.parent) {
            shiftIfNew(*node.parent, from.nextNode, to.nextNode);
        }
    }
    for (Unit& unit : edit.addUnits) {
        shiftIfNew(unit.id, from.nextUnit, to.nextUnit);
        shiftIfNew(unit.node, from.nextNode, to.nextNode);
    }
    const Renumbering ids{.node =
                              [&](NodeId node) {
                                  shiftIfNew(node, from.nextNode, to.nextNode);
                                  return std::optional(node);
                              },
                          .unit =
                              [&](UnitId unit) {
                                  shiftIfNew(unit, from.nextUnit, to.nextUnit);
                                  return std::vector{unit};
                              }};
    rebasePieces(edit, base, now, ids);
    for (auto& [name, table] : edit.imported) {
        if (table && from.nextUnit != to.nextUnit) {
            table = Shared(renumbered(*table, ids));
        }
    }
    return edit;
}

} // namespace smalti
