#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace smalti {

/// Keys are numbered as in MIDI: 60 is C4, and 69 is 440 Hz.
inline double hertzOfKey(double key) {
    return 440 * std::exp2((key - 69) / 12);
}

inline double keyOfHertz(double hertz) {
    return 69 + 12 * std::log2(hertz / 440);
}

/// Such as "F♯3", for a key from 0 up.
inline std::string nameOfKey(int key) {
    constexpr std::array kNames{"C", "C♯", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"};
    return kNames.at(key % 12) + std::to_string(key / 12 - 1);
}

/// The key of a note such as "C4", "f#3" or "B♭2". Nothing for any other text.
std::optional<double> parseNoteName(std::string_view text);

} // namespace smalti
