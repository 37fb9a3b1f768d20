#pragma once

#include "core/corpus/model/NodeList.h"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace smalti {

/// The folders that were added whole, by absolute path. With each are the files in it, by relative path, that the
/// composer has removed from the corpus, and which therefore do not count as new.
using AddedFolders = std::map<std::string, std::set<std::string>>;

/// Whether `path` is `folder` or lies anywhere under it. Neither may end in a slash, unless it is the root.
bool liesIn(std::string_view path, std::string_view folder);

/// What is left of `path` after the `folder` that it lies in.
std::string_view pathWithin(std::string_view path, std::string_view folder);

struct Folder {
    std::string name;            ///< "a/b" where a holds nothing but b
    std::string path;            ///< from the top of the tree, such as "drumkits/Millo"
    std::filesystem::path place; ///< on the disk; empty for one that only collected sounds remember
    std::size_t parent = 0;
    std::size_t end = 0;               ///< the folders under it are those that follow it, up to here
    std::vector<std::size_t> children; ///< in order of name
    std::vector<std::size_t> nodes;    ///< places in the NodeList
};

/// The sounds' folders as a composer thinks of them. Each added folder is a branch of its own, without the path above
/// it. Other files, such as those of the first release, hang from the folder that they have in common.
class FolderTree {
public:
    FolderTree(const NodeList& nodes, const AddedFolders& added);

    /// Depth first. The first is the top, which has no name and holds no sound.
    [[nodiscard]] const std::vector<Folder>& all() const { return folders_; }
    /// For the node at that place in the NodeList.
    [[nodiscard]] std::size_t indexOfFolder(std::size_t place) const { return folderOfNode_[place]; }
    [[nodiscard]] std::optional<std::size_t> find(std::string_view path) const;

private:
    std::vector<Folder> folders_;
    std::vector<std::size_t> folderOfNode_;
};

} // namespace smalti
