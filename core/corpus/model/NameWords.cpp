#include "core/corpus/model/NameWords.h"

#include <cstdint>

namespace smalti {
namespace {

enum class NameByte : std::uint8_t { Separator, Digit, Capital, Letter };

NameByte kindOfNameByte(char byte) {
    if (byte >= '0' && byte <= '9') {
        return NameByte::Digit;
    }
    if (byte >= 'A' && byte <= 'Z') {
        return NameByte::Capital;
    }
    const bool isLetter = (byte >= 'a' && byte <= 'z') || byte == '#' || static_cast<unsigned char>(byte) >= 0x80;
    return isLetter ? NameByte::Letter : NameByte::Separator;
}

/// Where the number or the word that begins at `start` ends.
std::size_t endOfNameWord(std::string_view text, std::size_t start) {
    const auto pastAll = [&](NameByte kind, std::size_t at) {
        while (at < text.size() && kindOfNameByte(text[at]) == kind) {
            ++at;
        }
        return at;
    };
    const std::size_t digitsEnd = pastAll(NameByte::Digit, start);
    if (digitsEnd == start) {
        return pastAll(NameByte::Letter, pastAll(NameByte::Capital, start));
    }
    if (!text.substr(digitsEnd).starts_with('.')) {
        return digitsEnd;
    }
    // "92.5" is one number, but "01.120" is two.
    const std::size_t decimals = pastAll(NameByte::Digit, digitsEnd + 1) - digitsEnd - 1;
    const bool isFraction = decimals > 0 && (decimals <= 2 || (text[start] != '0' && digitsEnd - start > 1));
    return isFraction ? digitsEnd + 1 + decimals : digitsEnd;
}

} // namespace

NameWords::NameWords(std::string_view text) {
    constexpr std::size_t kUsualCount = 16;
    words_.reserve(kUsualCount);
    char before = 0;
    for (std::size_t at = 0; at < text.size();) {
        if (kindOfNameByte(text[at]) == NameByte::Separator) {
            before = text[at++];
        } else {
            const std::size_t end = endOfNameWord(text, at);
            words_.push_back({text.substr(at, end - at), before});
            before = 0;
            at = end;
        }
    }
}

bool NameWords::isLabel(int index) const {
    return (*this)[index - 1].isAnyOf({"take",    "tk",      "part", "pt",        "track", "side", "scene",
                                       "section", "version", "ver",  "variation", "var",   "mic",  "room",
                                       "type",    "set",     "bank", "kit",       "no",    "vol"});
}

} // namespace smalti
