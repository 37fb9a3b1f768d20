#pragma once

#include "core/base/Progress.h"

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace smalti {

/// What can be known of a file without reading it.
struct FileStamp {
    std::int64_t size = 0;
    std::int64_t modified = 0; ///< nanoseconds since 1970

    bool operator==(const FileStamp&) const = default;
};

/// Nothing unless `path` leads to a regular file.
std::optional<FileStamp> stampOf(const std::filesystem::path& path);

/// The XXH3 128-bit hash of the bytes, as 32 hexadecimal digits.
std::string hashOfFile(const std::filesystem::path& path, const Progress& progress = Progress::unwatched());
std::string hashOfText(std::string_view text);

} // namespace smalti
