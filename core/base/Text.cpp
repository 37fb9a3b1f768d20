#include "core/base/Text.h"

#include "core/base/Translation.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace smalti {

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return result;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kSpace = " \t\r\n";
    const std::size_t first = text.find_first_not_of(kSpace);
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(kSpace) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.push_back(text.substr(start, end - start));
        start = end + 1;
    }
    return parts;
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+')) {
        text.remove_prefix(1);
    }
    double value = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error != std::errc() || stop != end || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

bool fitsPattern(std::string_view text, std::string_view pattern) {
    const std::vector<std::string_view> parts = split(pattern, '*');
    if (parts.size() == 1) {
        return text == pattern;
    }
    if (!text.starts_with(parts.front())) {
        return false;
    }
    text.remove_prefix(parts.front().size());
    for (std::size_t i = 1; i + 1 < parts.size(); ++i) {
        const std::size_t found = text.find(parts[i]);
        if (found == std::string_view::npos) {
            return false;
        }
        text.remove_prefix(found + parts[i].size());
    }
    return text.ends_with(parts.back());
}

std::string counted(std::size_t count, std::string_view noun) {
    return formatPhrase(fmt::format("{{}} {}{}", noun, count == 1 ? "" : "s").c_str(), fmt::make_format_args(count));
}

} // namespace smalti
