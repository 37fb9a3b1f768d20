#pragma once

#include "core/base/Lazy.h"
#include "core/corpus/model/Edit.h"
#include "core/corpus/model/Nesting.h"
#include "core/corpus/model/WordIndex.h"

#include <map>
#include <memory>
#include <unordered_map>

namespace smalti {

/// Hands out ids that a corpus has never used.
struct IdSource {
    std::int64_t nextNode = 1;
    std::int64_t nextUnit = 1;
    std::int64_t nextPiece = 1;

    NodeId node() { return NodeId{nextNode++}; }
    UnitId unit() { return UnitId{nextUnit++}; }
    PieceId piece() { return PieceId{nextPiece++}; }
    bool operator==(const IdSource&) const = default;
};

/// A corpus in memory. It is a value that is cheap to copy, so a job simply takes a copy as its snapshot.
class Corpus {
public:
    Corpus() = default;
    /// `nodes` are in order of id.
    explicit Corpus(IdSource ids, std::vector<Node> nodes = {}, UnitTable units = {});

    [[nodiscard]] const NodeList& nodes() const { return nodes_; }
    [[nodiscard]] const Node* findNode(NodeId id) const;
    /// Throws an Error if there is no such node.
    [[nodiscard]] const Node& node(NodeId id) const;
    [[nodiscard]] const Node& nodeOf(Row row) const { return node(units_.nodes()[row]); }

    /// From the sampler node down to `id`. Throws an Error if that is longer than kDeepestTree.
    [[nodiscard]] std::vector<const Node*> lineage(NodeId id) const;

    /// What the node's file says of itself, as far as that has been read.
    [[nodiscard]] const Metadata& metadataOf(NodeId id) const;

    [[nodiscard]] const AddedFolders& addedFolders() const { return *addedFolders_; }

    // These follow from the nodes. Each is worked out when it is first asked for, and shared by the corpus's copies
    // until an edit changes it.
    [[nodiscard]] const FolderTree& folders() const;
    [[nodiscard]] const Folder& folderOf(NodeId id) const;
    [[nodiscard]] const WordIndex& words() const;
    /// For each node whose file has the content of one that was added before it, the first node of that one.
    [[nodiscard]] const std::unordered_map<NodeId, NodeId>& copies() const;
    [[nodiscard]] const Nesting& nesting() const;
    /// The way that most of the sounds were cut; of equals, the latest.
    [[nodiscard]] Segmentation usualSegmentation() const;
    /// Works out now all of those but the words, which a window needs at once.
    void workOutOverview() const;

    [[nodiscard]] const UnitTable& units() const { return units_; }
    /// Throws an Error if there is no such unit.
    [[nodiscard]] Row rowOf(UnitId id) const;

    /// Every tag that has been used or named.
    [[nodiscard]] const std::map<TagId, Tag>& tags() const { return tags_; }
    [[nodiscard]] const std::map<TagId, Tag>& groups() const { return groups_; }
    /// Whether it is among tags() or groups(), or is the star.
    [[nodiscard]] bool knowsTag(TagId id) const;
    /// A tag or a group; a plain tag where that number has none yet.
    [[nodiscard]] Tag tag(TagId id) const;
    /// Whatever the case and the Unicode form.
    [[nodiscard]] std::optional<TagId> findTag(std::string_view name) const;
    [[nodiscard]] std::optional<TagId> findGroup(std::string_view name) const;

    [[nodiscard]] const std::map<PieceId, Shared<Piece>>& pieces() const { return pieces_; }
    /// Throws an Error if there is no such piece.
    [[nodiscard]] const Piece& piece(PieceId id) const;

    /// Places on the map. Each is a line of settings, and then a line for each unit that begins with its id.
    [[nodiscard]] const NamedTexts& layouts() const { return layouts_; }
    /// What the composer has set up outside any piece, such as the stages of the search.
    [[nodiscard]] const NamedTexts& settings() const { return settings_; }

    /// Descriptors from other programs.
    [[nodiscard]] const ImportedTables& imported() const { return imported_; }
    [[nodiscard]] IdSource freshIds() const { return ids_; }

    /// The edit that takes `edit` back, once that has been applied to the corpus as it is now.
    [[nodiscard]] Edit inverseOf(const Edit& edit) const;
    void apply(const Edit& edit);

private:
    void applyToNodes(const Edit& edit);

    NodeList nodes_;
    Shared<AddedFolders> addedFolders_{AddedFolders()};
    Lazy<FolderTree> folders_;
    Lazy<Nesting> nesting_;
    Lazy<Segmentation> usualSegmentation_;
    Lazy<WordIndex> words_;
    Lazy<std::unordered_map<NodeId, NodeId>> copies_;
    UnitTable units_;
    std::map<TagId, Tag> tags_;
    std::map<TagId, Tag> groups_;
    std::map<PieceId, Shared<Piece>> pieces_;
    NamedTexts layouts_;
    NamedTexts settings_;
    ImportedTables imported_;
    IdSource ids_;
};

} // namespace smalti
