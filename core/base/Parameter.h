#pragma once

#include "core/base/Marked.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace smalti {

enum class Quantity : std::uint8_t {
    Plain,
    Percent,
    Milliseconds,
    Seconds,
    Decibels,
    DecibelsPerSecond,
    Hertz,
    Semitones,
    Degrees
};

/// The unit's symbol, such as "Hz"; empty for a plain number.
std::string_view symbolOf(Quantity quantity);

/// A number that the user can set. Forms, flags, help, validation and stored settings are all made from this.
struct Parameter {
    const char* key;
    const char* label;
    const char* help;
    Quantity quantity;
    double min;
    double max;
    double initial;
    bool whole = false;                   ///< it takes no fractions
    std::span<const char* const> choices; ///< where it is a choice, the names of 0, 1, 2 and so on

    /// Throws an Error that names the parameter and its range unless `value` lies in that range.
    void check(double value) const;
    /// The allowed value that is nearest.
    [[nodiscard]] double nearest(double value) const;
    /// Whether a slider or a knob moves through it by ratio, as it does through a wide positive range.
    [[nodiscard]] bool logarithmic() const { return min > 0 && max >= 16 * min; }
    /// The value that a slider or a knob gives at `part` of its way.
    [[nodiscard]] double valueAt(double part) const;
    /// A checked number, or the first word of one of the choices.
    [[nodiscard]] double parse(std::string_view text) const;
};

inline constexpr std::array<const char*, 2> kOffOrOn{"off"_tr, "on"_tr};

/// A choice of off (0) and on (1).
constexpr Parameter switchParameter(const char* key, const char* label, const char* help, bool initial = false) {
    return {key, label, help, Quantity::Plain, 0, 1, initial ? 1.0 : 0.0, true, kOffOrOn};
}

/// Named settings. The first of a tool's presets is the one that it starts with.
template <typename Settings>
struct Preset {
    const char* name;
    Settings settings;
};

/// A Parameter and the member of `Settings` that holds its value.
template <typename Settings>
struct Field {
    Parameter parameter;
    double Settings::* member;
};

/// Sets the members whose keys are in `values`.
template <typename Settings, typename Fields, typename Values>
void applyValues(Settings& settings, const Fields& fields, const Values& values) {
    for (const auto& field : fields) {
        if (const auto given = values.find(field.parameter.key); given != values.end()) {
            settings.*field.member = given->second;
        }
    }
}

template <typename Settings, typename Fields>
void checkFields(const Settings& settings, const Fields& fields) {
    for (const auto& field : fields) {
        field.parameter.check(settings.*field.member);
    }
}

} // namespace smalti
