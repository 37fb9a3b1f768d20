#pragma once

#include "core/corpus/filter/FilterSyntax.h"

#include <string_view>

namespace smalti {

/// The numbers that count as equal to a comparison's value: one, or a semitone's worth for a note.
struct ValueSpan {
    double low = 0;
    double high = 0;
    bool isNote = false;
};

/// Whether `word` is a unit that the comparison's field can be given in, such as "ms".
bool isUnitOf(const Comparison& comparison, std::string_view word);

/// Reads "0.3", "300ms", "1:30", "2kHz", "C#4", "-20dB" or "+7st", as suits the field, into the field's own unit.
/// Throws a FilterError for anything else.
ValueSpan spanOf(const Comparison& comparison);

} // namespace smalti
