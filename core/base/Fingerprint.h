#pragma once

#include "core/base/Progress.h"
#include "core/base/system/FileStamp.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace smalti {

/// The XXH3 128-bit hash of the bytes, as 32 hexadecimal digits.
std::string hashOfFile(const std::filesystem::path& path, const Progress& progress = Progress::unwatched());
std::string hashOfText(std::string_view text);

} // namespace smalti
