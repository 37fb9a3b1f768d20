#include "core/base/Translation.h"

#include <fmt/format.h>

#include <algorithm>

namespace smalti {
namespace {

Translator& installedTranslator() {
    static Translator installed;
    return installed;
}

} // namespace

void setTranslator(Translator translator) {
    installedTranslator() = translator;
}

const Translator& translator() {
    return installedTranslator();
}

std::string formatPhrase(const char* english, fmt::format_args arguments) {
    try {
        return fmt::vformat(translator().translate == nullptr ? english : translator().translate(english), arguments);
    } catch (const fmt::format_error&) { // a translation with a wrong field
        return fmt::vformat(english, arguments);
    }
}

} // namespace smalti

fmt::format_context::iterator fmt::formatter<smalti::ShownNumber>::format(const smalti::ShownNumber& number,
                                                                          format_context& context) const {
    std::string text =
        style.empty() ? number.plain : fmt::format(fmt::runtime("{:" + std::string(style) + "}"), number.value);
    std::ranges::replace(text, '.', smalti::translator().decimalPoint);
    return std::copy(text.begin(), text.end(), context.out());
}
