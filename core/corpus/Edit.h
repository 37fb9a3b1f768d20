#pragma once

#include "corpus/Node.h"
#include "corpus/Tag.h"
#include "corpus/UnitTable.h"

#include <vector>

namespace smalti {

struct Retag {
    UnitId unit{};
    TagId tag = TagId::None;
};

/// Any change to a corpus, as plain data: one transaction on disk and one step of undo. Removals happen first, so an
/// edit replaces a unit by removing and adding its id. To put a node or a tag is to add it or replace it.
struct Edit {
    std::vector<UnitId> removeUnits;
    std::vector<NodeId> removeNodes;
    std::vector<TagId> removeTags;
    std::vector<Node> putNodes;
    std::vector<Unit> addUnits;
    std::vector<Tag> putTags;
    std::vector<Retag> retags; ///< of units that the edit neither adds nor removes

    [[nodiscard]] bool changesUnits() const { return !removeUnits.empty() || !addUnits.empty(); }
    [[nodiscard]] bool changesNodes() const { return !removeNodes.empty() || !putNodes.empty(); }
    [[nodiscard]] bool changesTags() const { return !removeTags.empty() || !putTags.empty() || !retags.empty(); }
    [[nodiscard]] bool empty() const { return !changesUnits() && !changesNodes() && !changesTags(); }

    /// Takes in an edit that touches none of the same nodes, units or tags.
    void merge(Edit other);
};

} // namespace smalti
