#include "core/corpus/model/FolderEdits.h"

#include "core/base/system/File.h"

#include <algorithm>
#include <unordered_set>

namespace smalti {
namespace {

Edit changeFolders(const Corpus& corpus, AddedFolders folders) {
    return folders == corpus.addedFolders() ? Edit() : Edit{.addedFolders = Shared(std::move(folders))};
}

/// The entry of the folder that holds `path`, or the end.
template <typename Folders>
auto holderOf(Folders& folders, std::string_view path) {
    return std::ranges::find_if(folders, [&](const auto& entry) { return liesIn(path, entry.first); });
}

void noteRemoved(AddedFolders& folders, std::string_view file) {
    if (const auto holder = holderOf(folders, file); holder != folders.end()) {
        holder->second.emplace(pathWithin(file, holder->first));
    }
}

/// No added folder lies in another, so this one joins an outer one, or takes in the inner ones.
void enterFolder(AddedFolders& folders, const std::string& folder) {
    if (holderOf(folders, folder) != folders.end()) {
        return;
    }
    const AddedFolders before = folders;
    std::erase_if(folders, [&](const auto& entry) { return liesIn(entry.first, folder); });
    folders[folder];
    for (const auto& [inner, removed] : before) {
        for (const std::string& file : folders.contains(inner) ? std::set<std::string>() : removed) {
            noteRemoved(folders, (std::filesystem::path(inner) / file).native());
        }
    }
}

} // namespace

Edit rememberFolders(const Corpus& corpus, std::span<const std::filesystem::path> paths, Removed removed) {
    AddedFolders folders = corpus.addedFolders();
    for (const std::filesystem::path& given : paths) {
        std::filesystem::path path = resolvedPath(given);
        path = path.has_filename() ? path : path.parent_path();
        if (std::error_code ignored; std::filesystem::is_directory(path, ignored)) {
            enterFolder(folders, path);
        }
        if (const auto holder = holderOf(folders, path.native());
            holder != folders.end() && removed == Removed::AreWanted) {
            const std::string_view within = pathWithin(path.native(), holder->first);
            std::erase_if(holder->second,
                          [&](const std::string& file) { return within.empty() || liesIn(file, within); });
        }
    }
    return changeFolders(corpus, std::move(folders));
}

Edit mergeFolders(const Corpus& corpus, const AddedFolders& others) {
    AddedFolders folders = corpus.addedFolders();
    for (const auto& [folder, removed] : others) {
        enterFolder(folders, folder);
        for (const std::string& file : removed) {
            noteRemoved(folders, (std::filesystem::path(folder) / file).native());
        }
    }
    return changeFolders(corpus, std::move(folders));
}

Edit noteRemovedFiles(const Corpus& corpus, std::span<const NodeId> removed) {
    const std::unordered_set<NodeId> going(removed.begin(), removed.end());
    std::unordered_set<std::string_view> files;
    for (const NodeId id : removed) {
        files.insert(corpus.node(id).file.path.native());
    }
    AddedFolders inUse;
    for (const Node& node : corpus.nodes()) {
        if (!going.contains(node.id)) {
            files.erase(node.file.path.native());
            if (const auto holder = holderOf(corpus.addedFolders(), node.file.path.native());
                holder != corpus.addedFolders().end()) {
                inUse.try_emplace(holder->first, holder->second);
            }
        }
    }
    for (const std::string_view file : files) {
        noteRemoved(inUse, file);
    }
    return changeFolders(corpus, std::move(inUse));
}

Edit followMovedFolders(const Corpus& corpus, std::span<const Node> moved) {
    AddedFolders found;
    for (const Node& node : moved) {
        const std::string& from = corpus.node(node.id).file.path.native();
        const std::string& to = node.file.path.native();
        if (const auto holder = holderOf(corpus.addedFolders(), from); holder != corpus.addedFolders().end()) {
            const std::string tail = '/' + std::string(pathWithin(from, holder->first));
            if (to.ends_with(tail) && to != tail) {
                found.try_emplace(to.substr(0, to.size() - tail.size()), holder->second);
            }
        }
    }
    return mergeFolders(corpus, found);
}

std::vector<std::filesystem::path> foldersInUse(const Corpus& corpus) {
    std::vector<std::filesystem::path> inUse;
    for (const auto& entry : corpus.addedFolders()) {
        const auto isInIt = [&](const Node& node) { return liesIn(node.file.path.native(), entry.first); };
        if (std::ranges::any_of(corpus.nodes(), isInIt)) {
            inUse.emplace_back(entry.first);
        }
    }
    return inUse;
}

bool wasRemoved(const Corpus& corpus, const std::filesystem::path& file) {
    const auto holder = holderOf(corpus.addedFolders(), file.native());
    return holder != corpus.addedFolders().end() &&
           holder->second.contains(std::string(pathWithin(file.native(), holder->first)));
}

bool isSourceFolder(const Corpus& corpus, const std::filesystem::path& folder) {
    const std::string path = resolvedPath(folder);
    const auto isInIt = [&](const Node& node) {
        const std::string& file = node.file.path.native();
        return liesIn(file, path) && pathWithin(file, path).find('/') == std::string_view::npos;
    };
    return holderOf(corpus.addedFolders(), path) != corpus.addedFolders().end() ||
           std::ranges::any_of(corpus.nodes(), isInIt);
}

} // namespace smalti
