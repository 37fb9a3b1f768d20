#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace smalti {

/// What can be known of a file without reading it.
struct FileStamp {
    std::int64_t size = 0;
    std::int64_t modified = 0; ///< nanoseconds since 1970

    bool operator==(const FileStamp&) const = default;
};

/// Nothing unless `path` leads to a regular file.
std::optional<FileStamp> stampOf(const std::filesystem::path& path);

} // namespace smalti
