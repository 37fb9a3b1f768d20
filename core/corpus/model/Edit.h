#pragma once

#include "core/corpus/model/FolderTree.h"
#include "core/corpus/model/Imported.h"
#include "core/corpus/model/NamedTexts.h"
#include "core/corpus/model/Node.h"
#include "core/corpus/model/Piece.h"
#include "core/corpus/model/Tag.h"
#include "core/corpus/model/UnitTable.h"

#include <vector>

namespace smalti {

struct Retag {
    UnitId unit{};
    TagList tags;          ///< all that it is to have
    std::size_t count = 1; ///< the same holds for the units whose ids follow on, so many in all

    [[nodiscard]] UnitId last() const { return UnitId{toNumber(unit) + static_cast<std::int64_t>(count) - 1}; }
};

/// `units` are in rising order. Those whose ids follow on share one Retag, so that tagging a million is a small edit.
void appendRetags(std::vector<Retag>& retags, std::span<const UnitId> units, TagList tags);

/// Any change to a corpus, as plain data: one transaction on disk and one step of undo. Removals happen first, so an
/// edit replaces a unit by removing and adding its id. To put a node, tag or piece is to add it or replace it.
struct Edit {
    std::vector<UnitId> removeUnits;
    std::vector<NodeId> removeNodes;
    std::vector<TagId> removeTags; ///< here and below, groups are among the tags
    std::vector<PieceId> removePieces;
    std::vector<Node> putNodes;
    std::vector<Unit> addUnits;
    std::vector<Tag> putTags;

    std::vector<Shared<Piece>> putPieces;
    TextChanges layouts;
    TextChanges settings;
    ImportedTables imported;
    Shared<AddedFolders> addedFolders; ///< all of them, or empty for no change
    std::vector<Retag> retags;         ///< of units that the edit neither adds nor removes

    /// Units whose outdated descriptors have been measured again. Only those are taken, and that has no inverse.
    std::vector<Unit> remeasured;

    [[nodiscard]] bool changesUnits() const { return !removeUnits.empty() || !addUnits.empty(); }
    [[nodiscard]] bool changesNodes() const { return !removeNodes.empty() || !putNodes.empty() || addedFolders; }
    [[nodiscard]] bool changesTags() const { return !removeTags.empty() || !putTags.empty() || !retags.empty(); }

    [[nodiscard]] bool changesPieces() const { return !removePieces.empty() || !putPieces.empty(); }
    /// Whether a filter could give other units afterwards.
    [[nodiscard]] bool changesContents() const {
        return changesUnits() || changesNodes() || changesTags() || !remeasured.empty() || !imported.empty();
    }
    [[nodiscard]] bool empty() const {
        return !changesContents() && !changesPieces() && layouts.empty() && settings.empty();
    }

    /// Takes in an edit that touches none of the same nodes, units or tags. Where both change the folders, one piece or
    /// one text, this edit's change stands, which is what joining a step of undo with the one after it needs.
    void merge(Edit other);
};

} // namespace smalti
