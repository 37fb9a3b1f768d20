#pragma once

#include <filesystem>
#include <vector>

namespace smalti {

// The folders that Smalti writes beside a corpus file.

/// For the sounds that Collect copies.
inline std::filesystem::path collectionFolder(const std::filesystem::path& corpus) {
    return corpus.parent_path() / (corpus.stem().string() + " sounds");
}

/// For what is recorded or dragged out, where it lasts for as long as another program may refer to it.
inline std::filesystem::path renderFolder(const std::filesystem::path& corpus) {
    return corpus.parent_path() / (corpus.stem().string() + " renders");
}

inline std::vector<std::filesystem::path> ownFolders(const std::filesystem::path& corpus) {
    return {collectionFolder(corpus), renderFolder(corpus)};
}

} // namespace smalti
