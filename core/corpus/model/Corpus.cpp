#include "core/corpus/model/Corpus.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"

namespace smalti {
namespace {

std::optional<TagId> findByName(const std::map<TagId, Tag>& tags, std::string_view name) {
    // The first release could hold both "Écho" and "écho", so the nearer spelling is tried first.
    for (const auto fold : {lowered, caseless}) {
        for (const auto& [id, tag] : tags) {
            if (!name.empty() && fold(tag.name) == fold(name)) {
                return id;
            }
        }
    }
    return std::nullopt;
}

Segmentation commonestSegmentation(const NodeList& nodes) {
    std::vector<std::pair<Segmentation, std::size_t>> tally;
    Segmentation usual;
    std::size_t most = 0;
    for (const Node& each : nodes) {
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

} // namespace

Corpus::Corpus(IdSource ids, std::vector<Node> nodes, UnitTable units)
    : nodes_(std::move(nodes)), units_(std::move(units)), ids_(ids) {
    if (!nodes_.empty()) {
        ids_.nextNode = std::max(ids_.nextNode, toNumber(nodes_.back().id) + 1);
    }
    if (units_.size() > 0) {
        ids_.nextUnit = std::max(ids_.nextUnit, toNumber(units_.ids().back()) + 1);
    }
}

const Node* Corpus::findNode(NodeId id) const {
    const std::size_t place = nodes_.placeOf(id);
    return place < nodes_.size() ? &nodes_[place] : nullptr;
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

const Metadata& Corpus::metadataOf(NodeId id) const {
    static const Metadata kUnread;
    const Node& own = node(id);
    const Node& sampler = own.parent ? *lineage(id).front() : own;
    return sampler.metadata ? *sampler.metadata : kUnread;
}

const FolderTree& Corpus::folders() const {
    return folders_.get([this] { return FolderTree(nodes_, *addedFolders_); });
}

const Folder& Corpus::folderOf(NodeId id) const {
    return folders().all()[folders().indexOfFolder(nodes_.placeOf(node(id).id))];
}

const Nesting& Corpus::nesting() const {
    return nesting_.get([this] { return Nesting(nodes_, folders()); });
}

void Corpus::workOutOverview() const {
    static_cast<void>(nesting());
    static_cast<void>(copies());
    static_cast<void>(usualSegmentation());
}

const WordIndex& Corpus::words() const {
    return words_.get([this] { return WordIndex(nodes_, folders()); });
}

const std::unordered_map<NodeId, NodeId>& Corpus::copies() const {
    return copies_.get([this] {
        std::unordered_map<NodeId, NodeId> found;
        std::unordered_map<std::string_view, const Node*> firstWith(nodes_.size());
        for (const Node& each : nodes_) {
            const Node& first = *firstWith.try_emplace(each.file.hash, &each).first->second;
            if (&first != &each && first.file.path.native() != each.file.path.native()) {
                found[each.id] = first.id;
            }
        }
        return found;
    });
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

bool Corpus::knowsTag(TagId id) const {
    return id == TagId::Star || tags_.contains(id) || groups_.contains(id);
}

Tag Corpus::tag(TagId id) const {
    const std::map<TagId, Tag>& known = isGroup(id) ? groups_ : tags_;
    const auto found = known.find(id);
    return found != known.end() ? found->second : plainTag(id);
}

std::optional<TagId> Corpus::findTag(std::string_view name) const {
    return findByName(tags_, name);
}

std::optional<TagId> Corpus::findGroup(std::string_view name) const {
    return findByName(groups_, name);
}

Segmentation Corpus::usualSegmentation() const {
    return usualSegmentation_.get([this] { return commonestSegmentation(nodes_); });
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
        units_.forTagRuns(rowOf(retag.unit), rowOf(retag.last()) + 1, [&](Row first, std::size_t count, TagList tags) {
            appendRetags(inverse.retags, units_.ids().subspan(first, count), tags);
        });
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
        if (knowsTag(put.id)) {
            inverse.putTags.push_back(tag(put.id));
        } else {
            inverse.removeTags.push_back(put.id);
        }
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
    inverse.addedFolders = edit.addedFolders ? addedFolders_ : Shared<AddedFolders>();
    inverse.layouts = inverseOfNamed(layouts_, edit.layouts);
    inverse.settings = inverseOfNamed(settings_, edit.settings);
    inverse.imported = inverseOfNamed(imported_, edit.imported);
    return inverse;
}

void Corpus::apply(const Edit& edit) {
    if (edit.changesNodes()) {
        applyToNodes(edit);
    }

    for (const PieceId id : edit.removePieces) {
        pieces_.erase(id);
    }
    for (const Shared<Piece>& put : edit.putPieces) {
        pieces_[put->id] = put;
        ids_.nextPiece = std::max(ids_.nextPiece, toNumber(put->id) + 1);
    }
    changeNamed(layouts_, edit.layouts);
    changeNamed(settings_, edit.settings);
    changeNamed(imported_, edit.imported);
    units_.remove(edit.removeUnits);
    units_.insert(edit.addUnits);
    units_.setDescriptors(edit.remeasured);
    for (const Unit& unit : edit.addUnits) {
        ids_.nextUnit = std::max(ids_.nextUnit, toNumber(unit.id) + 1);
    }
    if (!edit.retags.empty()) {
        const std::span<TagList> lists = units_.editTags();
        for (const Retag& retag : edit.retags) {
            const Row first = rowOf(retag.unit);
            std::ranges::fill(lists.subspan(first, rowOf(retag.last()) + 1 - first), retag.tags);
        }
    }
    for (const TagId id : edit.removeTags) {
        (isGroup(id) ? groups_ : tags_).erase(id);
    }
    for (const Tag& put : edit.putTags) {
        (isGroup(put.id) ? groups_ : tags_)[put.id] = put;
    }
}

void Corpus::applyToNodes(const Edit& edit) {
    bool filesChange = !edit.removeNodes.empty() || edit.addedFolders;
    bool wordsChange = false;
    bool cutsChange = !edit.removeNodes.empty();
    for (const Node& put : edit.putNodes) {
        const Node* old = findNode(put.id);
        filesChange = filesChange || old == nullptr || old->file.path != put.file.path ||
                      old->file.hash != put.file.hash || old->formerFolder != put.formerFolder ||
                      old->parent != put.parent || old->transposition != put.transposition;
        cutsChange = cutsChange || old == nullptr || old->segmentation != put.segmentation;
        wordsChange = filesChange || wordsChange || old->name != put.name || old->metadata != put.metadata;
        ids_.nextNode = std::max(ids_.nextNode, toNumber(put.id) + 1);
    }
    nodes_ = nodes_.changed(edit.removeNodes, edit.putNodes);
    addedFolders_ = edit.addedFolders ? edit.addedFolders : addedFolders_;
    if (filesChange) {
        folders_ = {};
        nesting_ = {};
        copies_ = {};
    }
    if (filesChange || wordsChange) {
        words_ = {};
    }
    if (cutsChange) {
        usualSegmentation_ = {};
    }
}

} // namespace smalti
