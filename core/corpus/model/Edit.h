#pragma once

#include "core/corpus/model/NamedTexts.h"
#include "core/corpus/model/Node.h"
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
/// edit replaces a unit by removing and adding its id. To put a node, tag or group is to add it or replace it.
struct Edit {
    std::vector<UnitId> removeUnits;
    std::vector<NodeId> removeNodes;
    std::vector<TagId> removeTags;
    std::vector<std::string> removeGroups;
    std::vector<std::string> removeMosaics;
    std::vector<std::string> removeInstruments;
    std::vector<std::string> removeLayouts;
    std::vector<Node> putNodes;
    std::vector<Unit> addUnits;
    std::vector<Tag> putTags;
    std::vector<Group> putGroups;
    NamedTexts putMosaics;
    NamedTexts putInstruments;
    NamedTexts putLayouts;
    std::vector<Retag> retags; ///< of units that the edit neither adds nor removes

    [[nodiscard]] bool changesUnits() const { return !removeUnits.empty() || !addUnits.empty(); }
    [[nodiscard]] bool changesNodes() const { return !removeNodes.empty() || !putNodes.empty(); }
    [[nodiscard]] bool changesTags() const { return !removeTags.empty() || !putTags.empty() || !retags.empty(); }
    [[nodiscard]] bool changesGroups() const { return !removeGroups.empty() || !putGroups.empty(); }
    [[nodiscard]] bool changesMosaics() const { return !removeMosaics.empty() || !putMosaics.empty(); }
    [[nodiscard]] bool changesInstruments() const { return !removeInstruments.empty() || !putInstruments.empty(); }
    [[nodiscard]] bool empty() const {
        return removeLayouts.empty() && putLayouts.empty() && !changesInstruments() && !changesMosaics() &&
               !changesGroups() && !changesUnits() && !changesNodes() && !changesTags();
    }

    /// Takes in an edit that touches none of the same nodes, units, tags or groups.
    void merge(Edit other);
};

} // namespace smalti
