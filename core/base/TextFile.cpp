#include "core/base/TextFile.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/base/system/Encodings.h"
#include "core/base/system/File.h"

#include <array>
#include <optional>

namespace smalti {
namespace {

using namespace std::string_view_literals;

/// The wide encoding that the first bytes point to, or null. Each of our formats begins with an ASCII character.
const char* wideEncodingOf(std::string_view bytes) {
    constexpr std::array<std::pair<std::string_view, const char*>, 4> kMarks{{{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                              {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                              {"\xFF\xFE", "UTF-16LE"},
                                                                              {"\xFE\xFF", "UTF-16BE"}}};
    for (const auto& [mark, encoding] : kMarks) {
        if (bytes.starts_with(mark)) {
            return encoding;
        }
    }
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
    return nullptr;
}

/// Western text has its accents singly. Runs of high bytes are another script, and a high byte after 0xC3 is UTF-8
/// with a fault elsewhere; reading either as Windows-1252 would garble it without a word.
bool looksWestern(std::string_view bytes) {
    const auto high = [&](std::size_t i) { return i < bytes.size() && static_cast<unsigned char>(bytes[i]) >= 0x80; };
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (high(i) && high(i + 1) && (bytes[i] == '\xC3' || high(i + 2))) {
            return false;
        }
    }
    return true;
}

std::string withPlainNewlines(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r') {
            result += text[i];
        } else if (i + 1 == text.size() || text[i + 1] != '\n') {
            result += '\n';
        }
    }
    return result;
}

} // namespace

std::string readTextFile(const std::filesystem::path& path) {
    InputFile file(path);
    if (file.size() > kLargestTextFile) {
        throw FileError(path, phrase("it is over the 1 GB that a text file may have"));
    }
    const std::string bytes = file.read(kLargestTextFile);
    const char* wide = wideEncodingOf(bytes);
    std::optional<std::string> text = convertToUtf8(bytes, wide != nullptr ? wide : "UTF-8");
    if (!text && wide == nullptr && looksWestern(bytes)) {
        text = convertToUtf8(bytes, "WINDOWS-1252");
    }
    if (!text) {
        throw FileError(path, phrase("it is not text in a known encoding; save it as UTF-8"));
    }
    std::string_view body = *text;
    constexpr std::string_view kMark = "\uFEFF";
    while (body.starts_with(kMark)) {
        body.remove_prefix(kMark.size());
    }
    if (body.ends_with('\x1A')) { // the end-of-file mark of old Windows tools
        body.remove_suffix(1);
    }
    return withPlainNewlines(body);
}

std::optional<std::string> guessedEncodingWarning(const std::filesystem::path& path) {
    const std::string bytes = InputFile(path).read(kLargestTextFile);
    if (wideEncodingOf(bytes) != nullptr || convertToUtf8(bytes, "UTF-8")) {
        return std::nullopt;
    }
    return phrase(
        "{} is not UTF-8, and was read as Western (Windows-1252); if its letters look wrong, save it as UTF-8",
        path.string());
}

void writeTextFile(const std::filesystem::path& path, std::string_view text) {
    PendingFile file(path);
    file.write(text);
    file.commit();
}

} // namespace smalti
