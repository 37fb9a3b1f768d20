#include "core/corpus/model/Corpus.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <unordered_set>

namespace smalti {
namespace {

bool nodeIsBefore(const Node& node, NodeId id) {
    return node.id < id;
}

} // namespace

Corpus::Corpus(IdSource ids, std::vector<Node> nodes, UnitTable units)
    : nodes_(std::make_shared<const std::vector<Node>>(std::move(nodes))), units_(std::move(units)), ids_(ids) {
    if (!nodes_->empty()) {
        ids_.nextNode = std::max(ids_.nextNode, toNumber(nodes_->back().id) + 1);
    }
    if (units_.size() > 0) {
        ids_.nextUnit = std::max(ids_.nextUnit, toNumber(units_.ids().back()) + 1);
    }
}

const Node* Corpus::findNode(NodeId id) const {
    // Until nodes are removed, their ids count from 1.
    if (const auto place = static_cast<std::size_t>(toNumber(id)) - 1;
        place < nodes_->size() && (*nodes_)[place].id == id) {
        return &(*nodes_)[place];
    }
    const auto found = std::lower_bound(nodes_->begin(), nodes_->end(), id, nodeIsBefore);
    return found != nodes_->end() && found->id == id ? &*found : nullptr;
}

const Node& Corpus::node(NodeId id) const {
    const Node* found = findNode(id);
    if (found == nullptr) {
        throw Error(phrase("the corpus has no node {}", toNumber(id)));
    }
    return *found;
}

std::vector<const Node*> Corpus::lineage(NodeId id) const {
    std::vector<const Node*> line{&node(id)};
    while (const std::optional<NodeId> parent = line.back()->parent) {
        if (line.size() == kDeepestTree) {
            throw Error(phrase("effects may be stacked only {} deep", kDeepestTree - 1));
        }
        line.push_back(&node(*parent));
    }
    std::reverse(line.begin(), line.end());
    return line;
}

const Group* Corpus::findGroup(std::string_view name) const {
    const auto found = std::find_if(groups_->begin(), groups_->end(),
                                    [&](const Group& group) { return lowered(group.name) == lowered(name); });
    return found != groups_->end() ? &*found : nullptr;
}

Row Corpus::rowOf(UnitId id) const {
    const std::optional<Row> row = units_.rowOf(id);
    if (!row) {
        throw Error(phrase("the corpus has no unit {}", toNumber(id)));
    }
    return *row;
}

const Piece& Corpus::piece(PieceId id) const {
    const auto found = pieces_.find(id);
    if (found == pieces_.end()) {
        throw Error(phrase("the corpus has no piece {}", toNumber(id)));
    }
    return *found->second;
}

Tag Corpus::tag(TagId id) const {
    const auto found = tags_.find(id);
    return found != tags_.end() ? found->second : plainTag(id);
}

std::optional<TagId> Corpus::findTag(std::string_view name) const {
    for (const auto& [id, known] : tags_) {
        if (!name.empty() && lowered(known.name) == lowered(name)) {
            return id;
        }
    }
    return std::nullopt;
}

Segmentation Corpus::usualSegmentation() const {
    std::vector<std::pair<Segmentation, std::size_t>> tally;
    Segmentation usual;
    std::size_t most = 0;
    for (const Node& each : nodes()) {
        auto entry =
            std::find_if(tally.begin(), tally.end(), [&](const auto& seen) { return seen.first == each.segmentation; });
        if (entry == tally.end()) {
            entry = tally.emplace(entry, each.segmentation, 0);
        }
        if (++entry->second >= most) {
            most = entry->second;
            usual = each.segmentation;
        }
    }
    return usual;
}

Edit Corpus::inverseOf(const Edit& edit) const {
    Edit inverse;
    for (const UnitId id : edit.removeUnits) {
        inverse.addUnits.push_back(units_.unit(rowOf(id)));
    }
    for (const Unit& unit : edit.addUnits) {
        inverse.removeUnits.push_back(unit.id);
    }
    for (const Retag& retag : edit.retags) {
        inverse.retags.push_back({retag.unit, units_.tags()[rowOf(retag.unit)]});
    }
    for (const NodeId id : edit.removeNodes) {
        inverse.putNodes.push_back(node(id));
    }
    for (const Node& put : edit.putNodes) {
        if (const Node* old = findNode(put.id)) {
            inverse.putNodes.push_back(*old);
        } else {
            inverse.removeNodes.push_back(put.id);
        }
    }
    for (const TagId id : edit.removeTags) {
        inverse.putTags.push_back(tag(id));
    }
    for (const Tag& put : edit.putTags) {
        if (tags_.contains(put.id)) {
            inverse.putTags.push_back(tag(put.id));
        } else {
            inverse.removeTags.push_back(put.id);
        }
    }
    for (const Group& group : groups()) {
        const auto replaces = [&](const Group& put) { return put.name == group.name; };
        if (std::count(edit.removeGroups.begin(), edit.removeGroups.end(), group.name) > 0 ||
            std::any_of(edit.putGroups.begin(), edit.putGroups.end(), replaces)) {
            inverse.putGroups.push_back(group);
        }
    }
    for (const Group& put : edit.putGroups) {
        inverse.removeGroups.push_back(put.name);
    }
    for (const PieceId id : edit.removePieces) {
        inverse.putPieces.emplace_back(piece(id));
    }
    for (const Shared<Piece>& put : edit.putPieces) {
        if (pieces_.contains(put->id)) {
            inverse.putPieces.push_back(pieces_.at(put->id));
        } else {
            inverse.removePieces.push_back(put->id);
        }
    }
    inverse.layouts = inverseOfTexts(layouts_, edit.layouts);
    inverse.settings = inverseOfTexts(settings_, edit.settings);
    return inverse;
}

void Corpus::apply(const Edit& edit) {
    if (edit.changesNodes()) {
        applyToNodes(edit);
    }
    if (edit.changesGroups()) {
        applyToGroups(edit);
    }
    for (const PieceId id : edit.removePieces) {
        pieces_.erase(id);
    }
    for (const Shared<Piece>& put : edit.putPieces) {
        pieces_[put->id] = put;
        ids_.nextPiece = std::max(ids_.nextPiece, toNumber(put->id) + 1);
    }
    changeTexts(layouts_, edit.layouts);
    changeTexts(settings_, edit.settings);
    units_.remove(edit.removeUnits);
    units_.insert(edit.addUnits);
    for (const Unit& unit : edit.addUnits) {
        ids_.nextUnit = std::max(ids_.nextUnit, toNumber(unit.id) + 1);
    }
    for (const Retag& retag : edit.retags) {
        units_.setTag(rowOf(retag.unit), retag.tag);
    }
    for (const TagId id : edit.removeTags) {
        tags_.erase(id);
    }
    for (const Tag& put : edit.putTags) {
        tags_[put.id] = put;
    }
}

void Corpus::applyToGroups(const Edit& edit) {
    std::vector<Group> changed = groups();
    for (const std::string& name : edit.removeGroups) {
        std::erase_if(changed, [&](const Group& group) { return group.name == name; });
    }
    for (const Group& put : edit.putGroups) {
        std::erase_if(changed, [&](const Group& group) { return group.name == put.name; });
        changed.push_back(put);
    }
    std::sort(changed.begin(), changed.end(),
              [](const Group& one, const Group& other) { return lowered(one.name) < lowered(other.name); });
    groups_ = std::make_shared<const std::vector<Group>>(std::move(changed));
}

void Corpus::applyToNodes(const Edit& edit) {
    const std::unordered_set<NodeId> removed(edit.removeNodes.begin(), edit.removeNodes.end());
    std::vector<Node> changed;
    changed.reserve(nodes_->size() + edit.putNodes.size());
    std::copy_if(nodes_->begin(), nodes_->end(), std::back_inserter(changed),
                 [&](const Node& kept) { return !removed.contains(kept.id); });
    for (const Node& put : edit.putNodes) {
        const auto place = std::lower_bound(changed.begin(), changed.end(), put.id, nodeIsBefore);
        if (place != changed.end() && place->id == put.id) {
            *place = put;
        } else {
            changed.insert(place, put);
        }
        ids_.nextNode = std::max(ids_.nextNode, toNumber(put.id) + 1);
    }
    nodes_ = std::make_shared<const std::vector<Node>>(std::move(changed));
}

} // namespace smalti
