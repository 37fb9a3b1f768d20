#include "core/base/system/Encodings.h"

#include <iconv.h>

#include <cstdint>
#include <memory>

namespace smalti {

std::optional<std::string> convertToUtf8(std::string bytes, const char* encoding) {
    constexpr std::size_t kMostGrowth = 3; // one byte of Windows-1252 can take three of UTF-8
    void* opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, &iconv_close);
    std::string text(bytes.size() * kMostGrowth, '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv(converter.get(), &in, &inLeft, &out, &outLeft);
    text.resize(text.size() - outLeft);
    return inLeft == 0 ? std::optional(std::move(text)) : std::nullopt;
}

} // namespace smalti
