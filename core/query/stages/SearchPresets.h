#pragma once

#include "core/query/stages/Search.h"

#include <filesystem>

namespace smalti {

/// The searches that come with Smalti, and then the user's own, which are files in their configuration folder.
std::vector<std::string> searchPresetNames();
bool isBuiltInSearch(std::string_view name);

/// By a preset's name, or else as the path of a file.
/// `readFrom` is told of the file, if there is one.
Search loadSearch(const std::string& name, const std::function<void(const std::filesystem::path&)>& readFrom = {});

/// The name in lower case with hyphens.
std::string searchPresetName(std::string_view name);
/// Keeps it under searchPresetName(name), which is returned. Throws an Error for a built-in name.
std::string saveSearch(std::string_view name, const Search& stages);
std::filesystem::path searchPresetPath(const std::string& name);

} // namespace smalti
