#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace smalti {

/// A musical key. A single note, or a bare fifth, has a tonic and no mode.
struct Key {
    enum class Mode : std::uint8_t { Unknown, Major, Minor };

    int tonic = 0; ///< a pitch class: 0 is C, and 11 is B
    Mode mode = Mode::Unknown;

    bool operator==(const Key&) const = default;
};

/// Such as "C", "F# minor" or "Bb major".
std::string keyText(Key key);

/// The key that the whole of `text` spells, such as "Am", "a minor", "F#m", "Ebmaj", "C♯ min", "B flat major" or "C".
/// Case does not count, except that "CM" is major where "Cm" is minor.
std::optional<Key> parseKey(std::string_view text);

} // namespace smalti
