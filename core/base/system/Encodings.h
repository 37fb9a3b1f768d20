#pragma once

#include <optional>
#include <string>

namespace smalti {

/// `encoding` is named as iconv has it, such as "UTF-16LE". Nothing if the bytes are not valid in it.
std::optional<std::string> convertToUtf8(std::string bytes, const char* encoding);

} // namespace smalti
