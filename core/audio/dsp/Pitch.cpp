#include "core/audio/dsp/Pitch.h"

#include "core/base/Text.h"

namespace smalti {

std::optional<double> parseNoteName(std::string_view text) {
    constexpr std::string_view kLetters = "c d ef g a b"; // each at its semitone above C
    const std::string name = lowered(trimmed(text));
    const std::size_t letter = name.empty() ? std::string::npos : kLetters.find(name.front());
    if (letter == std::string::npos) {
        return std::nullopt;
    }
    std::string_view rest = std::string_view(name).substr(1);
    auto key = static_cast<double>(letter);
    for (const auto& [sign, step] : {std::pair<std::string_view, int>("#", 1), {"♯", 1}, {"b", -1}, {"♭", -1}}) {
        if (rest.starts_with(sign)) {
            rest.remove_prefix(sign.size());
            key += step;
        }
    }
    const std::optional<double> octave = parseNumber(rest);
    return octave && *octave == std::round(*octave) ? std::optional(key + 12 * (*octave + 1)) : std::nullopt;
}

} // namespace smalti
