#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace smalti {

/// Lowers A to Z only, whatever the locale.
std::string lowered(std::string_view text);

std::string_view trimmed(std::string_view text);

std::vector<std::string_view> split(std::string_view text, char separator);

/// The finite number that the whole of `text` spells, with a decimal point whatever the locale.
std::optional<double> parseNumber(std::string_view text);

/// Whether `text` fits `pattern`, in which `*` stands for any run of characters.
bool fitsPattern(std::string_view text, std::string_view pattern);

/// "1 unit", "2 units", in the user's language.
std::string counted(std::size_t count, std::string_view noun);

} // namespace smalti
