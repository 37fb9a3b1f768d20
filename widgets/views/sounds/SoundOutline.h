#pragma once

#include "core/corpus/filter/Pool.h"

#include <span>
#include <unordered_map>
#include <vector>

namespace smalti {

/// What the Sounds list shows of a corpus under a filter: which node hangs under which, which are left out, and the
/// counts. A *file* here is a file's first sampler node; its transpositions and effects hang under it. Nodes go by
/// their place in the NodeList, and folders by their index in the FolderTree.
class SoundOutline {
public:
    static constexpr std::size_t kNone = Nesting::kNone;

    struct NodeFacts {
        std::size_t above = kNone;
        std::size_t units = 0;
        std::size_t unitsPassing = 0;
        std::size_t variantsListed = 0;
        bool listed = false; ///< it passes the filter, or a variant under it does
    };

    /// Of the folder and all under it, but for `ownFilesListed`.
    struct FolderFacts {
        std::size_t files = 0;
        std::size_t filesListed = 0;
        std::size_t ownFilesListed = 0;
        bool anyShown = false; ///< not all of its nodes are hidden
    };

    /// Without `filtered`, everything is listed. Returns whether the rows are others than before.
    bool update(const Corpus& corpus, const Pool* filtered);

    [[nodiscard]] const Corpus& corpus() const { return corpus_; }
    [[nodiscard]] const std::vector<Folder>& folders() const { return tree_->all(); }
    [[nodiscard]] std::size_t folderOf(std::size_t place) const { return tree_->indexOfFolder(place); }
    [[nodiscard]] const NodeFacts& node(std::size_t place) const { return nodes_[place]; }
    [[nodiscard]] const FolderFacts& folder(std::size_t index) const { return folders_[index]; }

    // Each gives only what is listed, in the order of the list.
    [[nodiscard]] std::vector<std::size_t> subfolders(std::size_t folder) const;
    [[nodiscard]] std::vector<std::size_t> files(std::size_t folder) const;
    [[nodiscard]] std::vector<std::size_t> variants(std::size_t place) const;

    /// Adds the listed nodes in and under the folder.
    void addNodesOfFolder(std::size_t folder, std::vector<NodeId>& ids) const;
    /// Adds the node and its listed variants.
    void addFamily(std::size_t place, std::vector<NodeId>& ids) const;

private:
    void arrange();
    void countUnits(const Pool* filtered);
    void countFiles();

    Corpus corpus_;
    const FolderTree* tree_ = &corpus_.folders();
    std::vector<NodeFacts> nodes_;
    std::vector<FolderFacts> folders_ = std::vector<FolderFacts>(1);
    /// Of the folders that have been opened, since sorting them all would hold up a large library.
    mutable std::unordered_map<std::size_t, std::vector<std::size_t>> sortedFiles_;
};

} // namespace smalti
