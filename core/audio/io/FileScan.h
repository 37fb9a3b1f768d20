#pragma once

#include "core/base/Progress.h"

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace smalti {

/// Something about one file that the user should hear of.
struct FileProblem {
    std::filesystem::path path;
    std::string reason;
};

struct FoundFile {
    std::filesystem::path path; ///< absolute, with links resolved
    /// It was named outright, or has a sound's extension; so if it turns out to be no sound, that is worth saying.
    bool expectedToBeSound = false;
};

struct FileScan {
    std::vector<FoundFile> files;
    std::vector<FileProblem> problems;
};

/// Lists the files in and under `paths`, each once, folders in order of name. Hidden entries within folders, and
/// macOS's "._" sidecars anywhere, are passed over. Links are followed, but no folder is entered twice.
FileScan scanFiles(std::span<const std::filesystem::path> paths, const Progress& progress = Progress::unwatched());

} // namespace smalti
