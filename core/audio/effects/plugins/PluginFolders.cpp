#include "core/audio/effects/plugins/PluginFolders.h"

#include "core/base/Fingerprint.h"
#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/base/system/FileStamp.h"
#include "core/base/system/UserFolders.h"

#include <fmt/format.h>

#include <algorithm>

namespace smalti {
namespace {

std::vector<std::filesystem::path> pluginFolders() {
    constexpr const char* kUsualFolders = "~/.lv2:/usr/local/lib/lv2:/usr/local/lib64/lv2:/usr/lib/lv2:/usr/lib64/lv2:"
                                          "/usr/lib/" SMALTI_ARCHITECTURE "/lv2";
    const std::string given = environmentValue("LV2_PATH");
    std::vector<std::filesystem::path> folders;
    for (const std::string_view name : split(given.empty() ? kUsualFolders : std::string_view(given), ':')) {
        if (name.empty()) {
            continue;
        }
        const std::filesystem::path folder =
            resolvedPath(name.starts_with("~/") ? environmentValue("HOME").append(name.substr(1)) : std::string(name));
        if (std::ranges::count(folders, folder) == 0) {
            folders.push_back(folder);
        }
    }
    return folders;
}

/// Empty for what is no folder.
std::vector<std::filesystem::path> entriesOfFolder(const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> paths;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error)) {
        paths.push_back(entry->path());
    }
    return paths;
}

} // namespace

std::string pluginSearchPath() {
    std::string path;
    for (const std::filesystem::path& folder : pluginFolders()) {
        path.append(path.empty() ? "" : ":").append(folder.native());
    }
    return path;
}

std::string stampOfPluginFolders() {
    std::string listing;
    for (const std::filesystem::path& folder : pluginFolders()) {
        for (const std::filesystem::path& bundle : entriesOfFolder(folder)) {
            for (const std::filesystem::path& file : entriesOfFolder(bundle)) {
                const FileStamp stamp = stampOf(file).value_or(FileStamp{});
                listing += fmt::format("{} {} {}\n", file.native(), stamp.size, stamp.modified);
            }
        }
    }
    return hashOfText(listing);
}

} // namespace smalti
