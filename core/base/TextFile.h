#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace smalti {

inline constexpr std::int64_t kLargestTextFile = std::int64_t{1} << 30U;

/// The file's text as UTF-8 with no byte-order mark, and with every line ending in a plain newline. UTF-16 and UTF-32
/// are recognised by their mark or by their zero bytes; text that is not valid UTF-8 is taken as Windows-1252 if it
/// looks like it, and is refused otherwise.
std::string readTextFile(const std::filesystem::path& path);

/// A warning that names the encoding, if readTextFile() has to guess it.
std::optional<std::string> guessedEncodingWarning(const std::filesystem::path& path);

/// Writes the whole text or nothing.
void writeTextFile(const std::filesystem::path& path, std::string_view text);

} // namespace smalti
