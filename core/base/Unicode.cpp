#include "core/base/Unicode.h"

#include "core/base/Text.h"
#include "core/base/system/Encodings.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace smalti {
namespace {

using CodePoint = utf8proc_int32_t;

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
}

const utf8proc_uint8_t* utf8Bytes(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// Calls `take(codePoint, itsUtf8)` for each character.
template <typename Take>
void forEachCharacter(std::string_view text, const Take& take) {
    while (!text.empty()) {
        CodePoint point = 0;
        const utf8proc_ssize_t length = utf8proc_iterate(utf8Bytes(text), std::ssize(text), &point);
        if (length > 0) {
            take(point, text.substr(0, length));
        } else {
            const std::string western = convertToUtf8({text.front()}, "WINDOWS-1252").value_or("\uFFFD");
            utf8proc_iterate(utf8Bytes(western), std::ssize(western), &point);
            take(point, western);
        }
        text.remove_prefix(std::max<utf8proc_ssize_t>(1, length));
    }
}

std::string normalised(std::string_view text, unsigned options) {
    std::string valid;
    forEachCharacter(text, [&](CodePoint, std::string_view letter) { valid += letter; });
    utf8proc_uint8_t* mapped = nullptr;
    const utf8proc_ssize_t length =
        utf8proc_map(utf8Bytes(valid), std::ssize(valid), &mapped, static_cast<utf8proc_option_t>(options));
    const std::unique_ptr<void, decltype(&std::free)> owner(mapped, &std::free);
    return length < 0 ? valid : std::string(reinterpret_cast<const char*>(mapped), length);
}

/// What is typed for the characters that Unicode does not decompose.
constexpr std::array<std::pair<CodePoint, std::string_view>, 11> kPlainSpellings{{{U'æ', "ae"},
                                                                                  {U'œ', "oe"},
                                                                                  {U'ø', "o"},
                                                                                  {U'ł', "l"},
                                                                                  {U'đ', "d"},
                                                                                  {U'ð', "d"},
                                                                                  {U'þ', "th"},
                                                                                  {U'ı', "i"},
                                                                                  {U'♯', "#"},
                                                                                  {U'♭', "b"},
                                                                                  {U'’', "'"}}};

/// Only the accents of Latin, Greek and Cyrillic. The marks of other scripts are vowels or make another consonant.
bool isAccent(CodePoint point) {
    return point >= 0x300 && point <= 0x36F;
}

bool turnsDirection(CodePoint point) {
    return (point >= 0x202A && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
}

} // namespace

std::string caseless(std::string_view text) {
    return isAscii(text) ? lowered(text) : normalised(text, UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD);
}

std::string recomposed(std::string_view text) {
    return normalised(text, UTF8PROC_COMPOSE);
}

std::string searchable(std::string_view text) {
    if (isAscii(text)) {
        return lowered(text);
    }
    std::string plain;
    const auto take = [&](CodePoint point, std::string_view letter) {
        const auto* spelling =
            std::ranges::find(kPlainSpellings, point, &std::pair<CodePoint, std::string_view>::first);
        if (!isAccent(point)) {
            plain += spelling != kPlainSpellings.end() ? spelling->second : letter;
        }
    };
    forEachCharacter(normalised(text, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE),
                     take);
    return plain;
}

std::string naturalSortKey(std::string_view text) {
    constexpr std::size_t kNumberWidth = 10;
    const std::string plain = searchable(text);
    const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
    std::string key;
    for (auto next = plain.begin(); next != plain.end();) {
        const auto number = std::find_if(next, plain.end(), isDigit);
        key.append(next, number);
        next = std::find_if_not(number, plain.end(), isDigit);
        if (const auto digits = static_cast<std::size_t>(next - number); digits > 0) {
            key.append(kNumberWidth - std::min(kNumberWidth, digits), '0').append(number, next);
        }
    }
    return key;
}

bool dependsOnCodePage(std::string_view text) {
    constexpr std::string_view kSharedSigns =
        "\x85\x91\x92\x93\x94\x95\x96\x97\x99\xA0\xA7\xA9\xAB\xAE\xB0\xB1\xB5\xBB";
    const auto isLetter = [&](char byte) {
        return static_cast<unsigned char>(byte) >= 0x80 && kSharedSigns.find(byte) == std::string_view::npos;
    };
    return std::ranges::any_of(text, isLetter) && !convertToUtf8(std::string(text), "UTF-8");
}

std::string oneLine(std::string_view text, std::size_t mostBytes) {
    constexpr std::size_t kSlack = 4; // so that the cut falls between characters
    std::string line;
    bool full = false;
    forEachCharacter(text.substr(0, mostBytes + kSlack), [&](CodePoint point, std::string_view letter) {
        const utf8proc_category_t category = utf8proc_category(point);
        const bool blank = point == ' ' || category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_ZL ||
                           category == UTF8PROC_CATEGORY_ZP;
        full = full || line.size() + letter.size() > mostBytes;
        if (!full && !turnsDirection(point) && !(blank && line.ends_with(' '))) {
            line += blank ? " " : letter;
        }
    });
    return std::string(trimmed(line));
}

} // namespace smalti
