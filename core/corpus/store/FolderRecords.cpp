#include "core/corpus/store/FolderRecords.h"

#include "core/base/Text.h"

#include <algorithm>

namespace smalti {

AddedFolders readFolders(Database& database, const NodeList& nodes, const std::filesystem::path& home) {
    AddedFolders folders;
    for (Statement select(database, "SELECT path, relative_path, removed FROM folders"); select.next();) {
        std::filesystem::path near = (home / select.text(1)).lexically_normal();
        near = near.has_filename() ? near : near.parent_path();
        const auto isNear = [&](const Node& node) { return liesIn(node.file.path.native(), near.native()); };
        const std::string path = std::ranges::any_of(nodes, isNear) ? near.native() : select.text(0);
        if (!path.starts_with('/')) {
            throw FileError(database.shownPath(), phrase("the corpus file is damaged (a folder cannot be read)"));
        }
        std::set<std::string>& removed = folders[path];
        const std::span<const std::byte> list = select.blob(2);
        for (const std::string_view file : split({reinterpret_cast<const char*>(list.data()), list.size()}, '\0')) {
            removed.emplace(file);
        }
        removed.erase("");
    }
    return folders;
}

void writeFolders(Database& database, const AddedFolders& folders, const std::filesystem::path& home) {
    database.execute("DELETE FROM folders");
    Statement put(database, "INSERT INTO folders (path, relative_path, removed) VALUES (?, ?, IFNULL(?, x''))");
    for (const auto& [path, removed] : folders) {
        std::string list;
        for (const std::string& file : removed) {
            list += file + '\0'; // the one byte that no name can hold
        }
        put.run(path, std::filesystem::path(path).lexically_relative(home).native(), std::as_bytes(std::span(list)));
    }
}

} // namespace smalti
