#pragma once

#include <cstdint>
#include <string_view>

namespace smalti {

enum class Quantity : std::uint8_t { Plain, Percent, Milliseconds, Seconds, Decibels, DecibelsPerSecond, Hertz };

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

    /// Throws an Error that names the parameter and its range unless `value` lies in that range.
    void check(double value) const;
};

/// A Parameter and the member of `Settings` that holds its value.
template <typename Settings>
struct Field {
    Parameter parameter;
    double Settings::*member;
};

template <typename Settings, typename Fields>
void checkFields(const Settings& settings, const Fields& fields) {
    for (const auto& field : fields) {
        field.parameter.check(settings.*field.member);
    }
}

} // namespace smalti
