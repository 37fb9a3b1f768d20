#include "core/corpus/filter/FilterValues.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Text.h"

#include <algorithm>
#include <array>
#include <limits>

namespace smalti {
namespace {

/// What a field measures, as far as typing its values goes.
enum class Measure : std::uint8_t { Other, Time, Frequency, Level, Rate, Tempo, Key };

struct TypedUnit {
    Measure measure;
    std::string_view symbol;
    double factor;
};

constexpr std::array<TypedUnit, 10> kTypedUnits{{{Measure::Time, "ms", 0.001},
                                                 {Measure::Time, "s", 1},
                                                 {Measure::Time, "sec", 1},
                                                 {Measure::Time, "min", 60},
                                                 {Measure::Frequency, "hz", 1},
                                                 {Measure::Frequency, "khz", 1'000},
                                                 {Measure::Frequency, "k", 1'000},
                                                 {Measure::Level, "db", 1},
                                                 {Measure::Rate, "st", 1},
                                                 {Measure::Tempo, "bpm", 1}}};

Measure measureOf(const Comparison& comparison) {
    switch (comparison.field) {
    case FilterField::Onset:
    case FilterField::Duration:
        return Measure::Time;
    case FilterField::Transposition:
        return Measure::Rate;
    case FilterField::Tempo:
        return Measure::Tempo;
    case FilterField::Root:
        return Measure::Key;
    case FilterField::Descriptor:
        break;
    default:
        return Measure::Other;
    }
    const Quantity quantity = infoOf(comparison.descriptor).quantity;
    if (quantity == Quantity::Hertz) {
        return Measure::Frequency;
    }
    if (quantity == Quantity::Seconds) {
        return Measure::Time;
    }
    return quantity == Quantity::Decibels ? Measure::Level : Measure::Other;
}

/// A plain number, one with a unit, or minutes and seconds.
std::optional<double> amountIn(std::string_view text, Measure measure) {
    if (const std::vector<std::string_view> parts = split(text, ':'); measure == Measure::Time && parts.size() == 2) {
        const std::optional<double> minutes = parseNumber(parts[0]);
        const std::optional<double> seconds = parseNumber(parts[1]);
        return minutes && seconds ? std::optional(*minutes * 60 + *seconds) : std::nullopt;
    }
    for (const TypedUnit& unit : kTypedUnits) {
        if (unit.measure == measure && text.ends_with(unit.symbol)) {
            if (const std::optional<double> number = parseNumber(text.substr(0, text.size() - unit.symbol.size()))) {
                return *number * unit.factor;
            }
        }
    }
    return parseNumber(text);
}

const char* examplesOf(Measure measure) {
    constexpr std::array kExamples{"0.25", "0.25, 300ms, 1:30", "440, 2kHz, C#4", "-20, -20dB", "0.5, +7st", "120",
                                   "C#4"};
    return kExamples.at(static_cast<std::size_t>(measure));
}

} // namespace

bool isUnitOf(const Comparison& comparison, std::string_view word) {
    return std::ranges::any_of(kTypedUnits,
                               [measure = measureOf(comparison), symbol = lowered(word)](const TypedUnit& unit) {
                                   return unit.measure == measure && unit.symbol == symbol;
                               });
}

ValueSpan spanOf(const Comparison& comparison) {
    std::string text = lowered(comparison.value);
    if (constexpr std::string_view kMinusSign = "−"; text.starts_with(kMinusSign)) {
        text.replace(0, kMinusSign.size(), "-");
    }
    const Measure measure = measureOf(comparison);
    if (const std::optional<double> key = parseNoteName(text); key && measure == Measure::Frequency) {
        return {hertzOfKey(*key - 0.5), hertzOfKey(*key + 0.5), true};
    }
    const std::optional<double> key = measure == Measure::Key ? parseNoteName(text) : std::nullopt;
    const std::optional<double> amount = key ? key : amountIn(text, measure);
    if (!amount) {
        throw FilterError(phrase("expected a number such as {}, not \"{}\"", examplesOf(measure), comparison.value),
                          comparison.valuePosition);
    }
    if (measure == Measure::Rate && text.ends_with("st")) {
        constexpr double kCent = 0.01; // a rate of 1.5 is 7.02 semitones, and is shown as that
        return {std::exp2((*amount - kCent) / 12), std::exp2((*amount + kCent) / 12)};
    }
    if (measure == Measure::Tempo && *amount == std::round(*amount)) {
        return {*amount - 0.5, *amount + 0.5}; // a tempo that was heard is seldom a whole number
    }
    if (comparison.field == FilterField::Descriptor || comparison.field == FilterField::Imported) {
        // Rounded to a float, so that a value copied from a listing equals the one that it came from.
        constexpr double kLargest = std::numeric_limits<float>::max();
        const double rounded = static_cast<float>(std::clamp(*amount, -kLargest, kLargest));
        return {rounded, rounded};
    }
    constexpr double kRounding = 1e-9; // so that "duration=0.1" holds
    return {*amount - kRounding, *amount + kRounding};
}

} // namespace smalti
