#pragma once

#include <string>

namespace smalti {

/// The folders that hold LV2 bundles, between colons: those of LV2_PATH, or else the usual ones.
std::string pluginSearchPath();

/// Changes whenever a bundle in those folders comes, goes or is rewritten. No file is read for it.
std::string stampOfPluginFolders();

} // namespace smalti
