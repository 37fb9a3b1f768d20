#pragma once

#include "core/corpus/model/NamedTexts.h"
#include "core/corpus/model/Node.h"
#include "core/corpus/model/Piece.h"
#include "core/corpus/model/Tag.h"
#include "core/corpus/model/UnitTable.h"

#include <vector>

namespace smalti {

/// A named set of units, which may overlap others.
struct Group {
    std::string name;
    /// In rising order. The id of a removed unit stays, so that undoing the removal brings it back into the group.
    std::vector<UnitId> units;

    [[nodiscard]] bool contains(UnitId unit) const { return std::binary_search(units.begin(), units.end(), unit); }
    bool operator==(const Group&) const = default;
};

struct Retag {
    UnitId unit{};
    TagId tag = TagId::None;
};

/// Any change to a corpus, as plain data: one transaction on disk and one step of undo. Removals happen first, so an
/// edit replaces a unit by removing and adding its id. To put a node, tag, group or piece is to add it or replace it.
struct Edit {
    std::vector<UnitId> removeUnits;
    std::vector<NodeId> removeNodes;
    std::vector<TagId> removeTags;
    std::vector<std::string> removeGroups;
    std::vector<PieceId> removePieces;
    std::vector<Node> putNodes;
    std::vector<Unit> addUnits;
    std::vector<Tag> putTags;
    std::vector<Group> putGroups;
    std::vector<Shared<Piece>> putPieces;
    TextChanges layouts;
    TextChanges settings;
    std::vector<Retag> retags; ///< of units that the edit neither adds nor removes

    [[nodiscard]] bool changesUnits() const { return !removeUnits.empty() || !addUnits.empty(); }
    [[nodiscard]] bool changesNodes() const { return !removeNodes.empty() || !putNodes.empty(); }
    [[nodiscard]] bool changesTags() const { return !removeTags.empty() || !putTags.empty() || !retags.empty(); }
    [[nodiscard]] bool changesGroups() const { return !removeGroups.empty() || !putGroups.empty(); }
    [[nodiscard]] bool changesPieces() const { return !removePieces.empty() || !putPieces.empty(); }
    /// Whether a filter could give other units afterwards.
    [[nodiscard]] bool changesContents() const {
        return changesUnits() || changesNodes() || changesTags() || changesGroups();
    }
    [[nodiscard]] bool empty() const {
        return !changesContents() && !changesPieces() && layouts.empty() && settings.empty();
    }

    /// Takes in an edit that touches none of the same nodes, units, tags or groups. Where both change one piece or
    /// text, this edit's change stands, which is what joining a step of undo with the one after it needs.
    void merge(Edit other);
};

} // namespace smalti
