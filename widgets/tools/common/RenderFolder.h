#pragma once

#include <filesystem>
#include <string>

namespace smalti {

/// The folder beside a corpus for the files that its tools write, where they last for as long as another program may
/// refer to them.
std::filesystem::path renderFolder(const std::filesystem::path& corpus);

/// An unused path in that folder, which is made if need be.
std::filesystem::path newRenderPath(const std::filesystem::path& corpus, const std::string& name,
                                    const std::string& suffix = "wav");

} // namespace smalti
