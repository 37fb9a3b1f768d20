#include "core/corpus/model/FolderTree.h"

#include "core/base/Text.h"
#include "core/base/Unicode.h"

#include <algorithm>
#include <unordered_map>

namespace smalti {
namespace {

std::string_view folderAbove(std::string_view path) {
    const std::size_t slash = path.rfind('/');
    return slash == std::string_view::npos ? std::string_view() : path.substr(0, std::max<std::size_t>(1, slash));
}

/// A folder that holds sounds.
struct SoundFolder {
    std::string_view path;
    bool former = false;   ///< `path` is one in the tree, and not on the disk
    std::string_view root; ///< the folder that its branch begins with
    std::vector<std::size_t> nodes;
};

std::vector<SoundFolder> soundFoldersOf(const NodeList& nodes) {
    std::vector<SoundFolder> folders;
    std::unordered_map<std::string_view, std::size_t> known;
    for (std::size_t place = 0; place < nodes.size(); ++place) {
        const Node& node = nodes[place];
        const bool former = !node.formerFolder.empty();
        const std::string_view path = former ? node.formerFolder : folderAbove(node.file.path.native());
        const auto [entry, isNew] = known.try_emplace(path, folders.size());
        if (isNew) {
            folders.push_back({.path = path, .former = former});
        }
        folders[entry->second].nodes.push_back(place);
    }
    return folders;
}

/// Gives them the deepest folder that holds them all. One as high as /home/name or /usr/share says nothing about its
/// sounds, so the roots are then the folders just below that height.
void guessRoots(const std::vector<SoundFolder*>& folders) {
    constexpr std::ptrdiff_t kLeastDepth = 3;
    std::string_view common = folders.front()->path;
    for (const SoundFolder* folder : folders) {
        while (!common.empty() && !liesIn(folder->path, common)) {
            common = common == "/" ? std::string_view() : folderAbove(common);
        }
    }

    for (SoundFolder* folder : folders) {

        std::size_t end = common.size();
        while (end < folder->path.size() && std::ranges::count(folder->path.substr(0, end), '/') < kLeastDepth) {
            end = std::min(folder->path.size(), folder->path.find('/', end + 1));
        }
        folder->root = folder->path.substr(0, end);
    }
}

void findRoots(std::vector<SoundFolder>& folders, const AddedFolders& added) {
    std::vector<SoundFolder*> others;
    for (SoundFolder& folder : folders) {
        // A map's order puts a folder before those in it, so the outermost is found.
        const auto holder =
            std::ranges::find_if(added, [&](const auto& entry) { return liesIn(folder.path, entry.first); });
        if (holder != added.end()) {
            folder.root = holder->first;
        } else if (!folder.former) {
            others.push_back(&folder);
        }
    }
    if (!others.empty()) {
        guessRoots(others);
    }
}

/// The last part of each root's path, or as many parts as it takes to tell two "samples" apart.
std::map<std::string_view, std::string_view> nameRoots(const std::vector<SoundFolder>& folders) {
    std::map<std::string_view, std::string_view> names;
    for (const SoundFolder& folder : folders) {
        names[folder.root] = {};
    }
    for (bool grew = true; grew;) {
        std::map<std::string_view, int> uses;
        for (const auto& [root, name] : names) {
            ++uses[name];
        }
        grew = false;
        for (auto& [root, name] : names) {
            const std::size_t start = root.size() - name.size();
            if (start > 1 && (name.empty() || uses[name] > 1)) {
                name = root.substr(root.rfind('/', start - 2) + 1);
                grew = true;
            }
        }
    }
    return names;
}

/// A folder while the tree is being put together.
struct Branch {
    std::filesystem::path place;
    std::vector<std::size_t> nodes;
    std::map<std::string, std::unique_ptr<Branch>> children;

    void insert(std::string_view path, const SoundFolder& folder) {
        std::vector<Branch*> line{this};
        for (const std::string_view part : split(path, '/')) {
            if (!part.empty()) {
                std::unique_ptr<Branch>& child = line.back()->children[std::string(part)];
                child = child ? std::move(child) : std::make_unique<Branch>();
                line.push_back(child.get());
            }
        }
        line.back()->nodes.insert(line.back()->nodes.end(), folder.nodes.begin(), folder.nodes.end());
        for (std::string_view on = folder.path; !folder.former && line.size() > 1; line.pop_back()) {
            line.back()->place = on;
            on = folderAbove(on);
        }
    }
};

/// Appends the branches of `branch`, which is the last of `folders`.
void flatten(const Branch& branch, std::vector<Folder>& folders) {
    const std::size_t index = folders.size() - 1;
    std::multimap<std::string, std::pair<std::string, const Branch*>> inOrder;
    for (const auto& [name, child] : branch.children) {
        inOrder.insert({naturalSortKey(name), {name, child.get()}});
    }
    for (auto& [key, named] : inOrder) {
        auto& [name, child] = named;
        while (child->nodes.empty() && child->children.size() == 1) {
            name += '/' + child->children.begin()->first;
            child = child->children.begin()->second.get();
        }
        std::string path = index == 0 ? name : folders[index].path + '/' + name;
        folders[index].children.push_back(folders.size());
        folders.push_back(
            {.name = name, .path = std::move(path), .place = child->place, .parent = index, .nodes = child->nodes});
        flatten(*child, folders);
    }
    folders[index].end = folders.size();
}

} // namespace

bool liesIn(std::string_view path, std::string_view folder) {
    return path.starts_with(folder) && (path.size() == folder.size() || folder == "/" || path[folder.size()] == '/');
}

std::string_view pathWithin(std::string_view path, std::string_view folder) {
    path.remove_prefix(folder.size());
    return path.substr(path.starts_with('/') ? 1 : 0);
}

FolderTree::FolderTree(const NodeList& nodes, const AddedFolders& added) : folders_(1), folderOfNode_(nodes.size()) {
    std::vector<SoundFolder> holding = soundFoldersOf(nodes);
    findRoots(holding, added);
    const std::map<std::string_view, std::string_view> rootNames = nameRoots(holding);
    Branch top;
    for (const SoundFolder& folder : holding) {
        const std::string path =
            std::string(rootNames.at(folder.root)) + '/' + std::string(pathWithin(folder.path, folder.root));
        top.insert(path == "/" ? "…" : path, folder); // the root of the disk has no name
    }
    flatten(top, folders_);
    for (std::size_t index = 0; index < folders_.size(); ++index) {
        for (const std::size_t place : folders_[index].nodes) {
            folderOfNode_[place] = index;
        }
    }
}

std::optional<std::size_t> FolderTree::find(std::string_view path) const {
    const auto found = std::ranges::find(folders_, path, &Folder::path);
    return found != folders_.end() ? std::optional<std::size_t>(found - folders_.begin()) : std::nullopt;
}

} // namespace smalti
