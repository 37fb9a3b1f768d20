#pragma once

#include <fmt/format.h>

#include <cstddef>
#include <string>
#include <type_traits>

namespace smalti {

/// How core's messages reach the user's language. Without one they are in English, with a decimal point.
struct Translator {
    std::string (*translate)(const char* english) = nullptr;
    char decimalPoint = '.';
};

/// To be called before any other thread runs.
void setTranslator(Translator translator);
const Translator& translator();

/// A number as a message shows it.
struct ShownNumber {
    std::string plain; ///< in its shortest form
    double value;
};

template <typename T>
auto asShown(const T& argument) {
    if constexpr (std::is_floating_point_v<T>) {
        return ShownNumber{fmt::format("{}", argument), argument};
    } else if constexpr (std::is_integral_v<T>) {
        return argument;
    } else {
        return fmt::format("{}", std::decay_t<const T>(argument));
    }
}

std::string formatPhrase(const char* english, fmt::format_args arguments);

/// A message for the user, with fmt's fields. packaging/translations.py collects each pattern that is written in a
/// call. Never use it for what goes into a file.
template <typename... Arguments>
std::string phrase(fmt::format_string<Arguments...> english, const Arguments&... arguments) {
#if FMT_VERSION >= 100000
    const fmt::string_view pattern = english.get();
#else
    const fmt::string_view pattern = english;
#endif
    return [&](const auto&... each) {
        return formatPhrase(pattern.data(), fmt::make_format_args(each...));
    }(asShown(arguments)...);
}

} // namespace smalti

template <>
struct fmt::formatter<smalti::ShownNumber> {
    constexpr format_parse_context::iterator parse(format_parse_context& context) {
        format_parse_context::iterator end = context.begin();
        while (end != context.end() && *end != '}') {
            ++end;
        }
        style = {context.begin(), static_cast<std::size_t>(end - context.begin())};
        return end;
    }
    format_context::iterator format(const smalti::ShownNumber& number, format_context& context) const;

    std::string_view style;
};
