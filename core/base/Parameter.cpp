#include "base/Parameter.h"

#include "base/Error.h"

#include <fmt/core.h>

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
    case Quantity::Plain:
        break;
    }
    return "";
}

void Parameter::check(double value) const {
    const bool inRange = value >= min && value <= max; // false for NaN
    if (!inRange) {
        throw Error(fmt::format("{} must be from {} to {}, not {}", key, min, max, value));
    }
}

} // namespace smalti
