#pragma once

#include "core/query/stages/Chain.h"

#include <filesystem>

namespace smalti {

/// The searches that come with Smalti, and then the user's own, which are files in their configuration folder.
std::vector<std::string> chainPresetNames();
bool isBuiltInChain(std::string_view name);

/// By a preset's name, or else as the path of a file.
Chain loadChain(const std::string& name);

/// The name in lower case with hyphens.
std::string chainPresetName(std::string_view name);
/// Keeps it under chainPresetName(name), which is returned. Throws an Error for a built-in name.
std::string saveChain(std::string_view name, const Chain& chain);
std::filesystem::path chainPresetPath(const std::string& name);

} // namespace smalti
