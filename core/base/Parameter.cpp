#include "core/base/Parameter.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <fmt/ranges.h>

namespace smalti {

std::string_view symbolOf(Quantity quantity) {
    switch (quantity) {
    case Quantity::Percent:
        return "%";
    case Quantity::Milliseconds:
        return "ms";
    case Quantity::Seconds:
        return "s";
    case Quantity::Decibels:
        return "dB";
    case Quantity::DecibelsPerSecond:
        return "dB/s";
    case Quantity::Hertz:
        return "Hz";
    case Quantity::Semitones:
        return "st";
    case Quantity::Degrees:
        return "°";
    case Quantity::Plain:
        break;
    }
    return "";
}

void Parameter::check(double value) const {
    const bool inRange = value >= min && value <= max; // false for NaN
    if (!inRange) {
        throw Error(phrase("{} must be from {} to {}, not {}", key, min, max, value));
    }
    if (value != nearest(value)) {
        throw Error(phrase("{} must be a whole number, not {}", key, value));
    }
}

double Parameter::nearest(double value) const {
    return std::isnan(value) ? initial : std::clamp(whole ? std::round(value) : value, min, max);
}

double Parameter::valueAt(double part) const {
    const double value = logarithmic() ? min * std::pow(max / min, part) : std::lerp(min, max, part);
    return nearest(quantity == Quantity::Semitones ? std::round(value) : value); // fractions of those can be typed
}

double Parameter::parse(std::string_view text) const {
    std::vector<std::string_view> names;
    for (const std::string_view choice : choices) {
        names.push_back(split(choice, ' ').front());
        if (names.back() == lowered(text)) {
            return static_cast<double>(names.size() - 1);
        }
    }
    const std::optional<double> value = parseNumber(text);
    if (!names.empty() && (!value || *value != nearest(*value))) {
        throw Error(phrase("{} must be one of {}, not \"{}\"", key, fmt::join(names, ", "), text));
    }
    if (!value) {
        throw Error(phrase("{} must be a number with no unit, not \"{}\"", key, text));
    }
    check(*value);
    return *value;
}

} // namespace smalti
