#include "core/audio/analysis/Key.h"

#include "core/base/Text.h"

#include <array>
#include <utility>

namespace smalti {
namespace {

std::string_view pastKeySeparators(std::string_view text) {
    return text.substr(std::min(text.size(), text.find_first_not_of(" _-")));
}

/// Takes a sharp or a flat from the front of `text`, and gives its step in semitones.
int takeAccidental(std::string_view& text) {
    constexpr std::array<std::pair<std::string_view, int>, 6> kAccidentals{
        {{"#", 1}, {"♯", 1}, {"sharp", 1}, {"b", -1}, {"♭", -1}, {"flat", -1}}};
    const std::string_view rest = pastKeySeparators(text);
    for (const auto& [sign, step] : kAccidentals) {
        const std::string_view from = sign == "b" ? text : rest; // "A B" is not A flat
        if (from.starts_with(sign)) {
            text = from.substr(sign.size());
            return step;
        }
    }
    return 0;
}

} // namespace

std::string keyText(Key key) {
    constexpr std::array kTonics{"C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B"};
    const std::string tonic = kTonics.at((key.tonic % 12 + 12) % 12);
    return key.mode == Key::Mode::Unknown ? tonic : tonic + (key.mode == Key::Mode::Major ? " major" : " minor");
}

std::optional<Key> parseKey(std::string_view text) {
    constexpr std::string_view kLetters = "c d ef g a b"; // each at its semitone above C
    const std::string_view typed = trimmed(text);
    const std::string lower = lowered(typed);
    const std::size_t letter = lower.empty() ? std::string::npos : kLetters.find(lower.front());
    if (letter == std::string::npos) {
        return std::nullopt;
    }
    std::string_view rest = std::string_view(lower).substr(1);
    const int tonic = (static_cast<int>(letter) + takeAccidental(rest) + 12) % 12;
    if (rest.empty()) {
        return Key{tonic, Key::Mode::Unknown};
    }
    const std::string_view mode = pastKeySeparators(rest);
    if (mode == "maj" || mode == "major" || (mode == "m" && typed.ends_with('M'))) {
        return Key{tonic, Key::Mode::Major};
    }
    if (mode == "m" || mode == "min" || mode == "minor") {
        return Key{tonic, Key::Mode::Minor};
    }
    return std::nullopt;
}

} // namespace smalti
