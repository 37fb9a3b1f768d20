#pragma once

#include "core/corpus/model/OwnFolders.h"

#include <filesystem>
#include <string>

namespace smalti {

/// Smalti's own in the user's documents. It is made if need be.
std::filesystem::path libraryFolder();

/// An unused path in the corpus's renderFolder(), which is made if need be.
std::filesystem::path newRenderPath(const std::filesystem::path& corpus, const std::string& name,
                                    const std::string& suffix = "wav");

} // namespace smalti
