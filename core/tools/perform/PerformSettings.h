#pragma once

#include "core/tools/perform/clock/ClockSettings.h"
#include "core/tools/piece/DirectionSettings.h"

#include <algorithm>
#include <cstdint>

namespace smalti {

enum class TriggerMode : std::uint8_t { Nearest, Movement, Click, Steady, Chained, Continue };

inline constexpr std::array<const char*, 6> kTriggerModes{
    "nearest (on a new unit)"_tr, "movement (on every move)"_tr, "click"_tr,
    "steady (in a pulse)"_tr,     "chain (as each ends)"_tr,     "continue (through the sound)"_tr};

/// Each member is described in kControlledFields. As it stands it plays each new nearest unit as it is.
struct PerformSettings : DirectionSettings, ClockSettings {
    double trigger = 0;
    double tempo = 480;
    double radius = 0;
    double noRepeats = 0;
    double voices = 6;
    double lengthMs = 0;
    double lengthSpread = 0;
    double attackMs = 2;
    double attackSpread = 0;
    double releaseMs = 8;
    double releaseSpread = 0;
    double transpose = 0;
    double transposeSpread = 0;
    double gainDb = 0;
    double gainSpread = 0;
    double pan = 0;
    double panSpread = 0;
    double reverse = 0;
    double note = 0;
    double pathNote = 0;

    [[nodiscard]] TriggerMode mode() const { return static_cast<TriggerMode>(trigger); }
    /// Whether it is as it stands here, whatever the clock.
    [[nodiscard]] bool isPlain() const {
        PerformSettings plain;
        static_cast<ClockSettings&>(plain) = *this;
        return *this == plain;
    }
    bool operator==(const PerformSettings&) const = default;
};

/// Those that a preset sets.

inline constexpr std::array<Field<PerformSettings>, 20> kPerformFields{{
    {{"trigger", "Trigger"_tr, "When the crosshair plays a unit"_tr, Quantity::Plain, 0, 5, 0, true, kTriggerModes},
     &PerformSettings::trigger},
    {noteValueParameter("note", "Pulse"_tr, "For steady: a note value of the clock, or free to go by the rate"_tr),
     &PerformSettings::note},
    {{"tempo", "Rate"_tr, "For a free pulse: grains a minute"_tr, Quantity::Plain, 10, 12'000, 480},
     &PerformSettings::tempo},
    {{"radius", "Radius"_tr, "Chance chooses among the units this near the crosshair, as a part of the map's width"_tr,
      Quantity::Percent, 0, 100, 0},
     &PerformSettings::radius},
    {{"no-repeats", "No repeats"_tr, "How many grains must pass before a unit comes again"_tr, Quantity::Plain, 0, 64,
      0, true},
     &PerformSettings::noRepeats},
    {{"voices", "Voices"_tr, "Beyond this many at once, the oldest fades out"_tr, Quantity::Plain, 1, 256, 6, true},
     &PerformSettings::voices},
    {{"length-ms", "Length"_tr, "The most that is played of a unit; 0 is all of it"_tr, Quantity::Milliseconds, 0, 1000,
      0},
     &PerformSettings::lengthMs},
    {spreadParameter("length-spread", "Length spread"_tr, Quantity::Percent, 100), &PerformSettings::lengthSpread},
    {{"attack-ms", "Attack"_tr, "The fade in"_tr, Quantity::Milliseconds, 1, 2000, 2}, &PerformSettings::attackMs},
    {spreadParameter("attack-spread", "Attack spread"_tr, Quantity::Percent, 100), &PerformSettings::attackSpread},
    {{"release-ms", "Release"_tr, "The fade out"_tr, Quantity::Milliseconds, 1, 2000, 8}, &PerformSettings::releaseMs},
    {spreadParameter("release-spread", "Release spread"_tr, Quantity::Percent, 100), &PerformSettings::releaseSpread},
    {{"transpose", "Transpose"_tr, "Plays each grain faster or slower"_tr, Quantity::Semitones, -24, 24, 0},
     &PerformSettings::transpose},
    {spreadParameter("transpose-spread", "Transpose spread"_tr, Quantity::Semitones, 24),
     &PerformSettings::transposeSpread},
    {{"gain", "Gain"_tr, "Each grain's level"_tr, Quantity::Decibels, -48, 24, 0}, &PerformSettings::gainDb},
    {spreadParameter("gain-spread", "Gain spread"_tr, Quantity::Decibels, 24), &PerformSettings::gainSpread},
    {{"pan", "Pan"_tr, "From left at -100% to right at 100%"_tr, Quantity::Percent, -100, 100, 0},
     &PerformSettings::pan},
    {spreadParameter("pan-spread", "Pan spread"_tr, Quantity::Percent, 100), &PerformSettings::panSpread},
    {{"reverse", "Reverse"_tr, "The chance that a grain plays backwards"_tr, Quantity::Percent, 0, 100, 0},
     &PerformSettings::reverse},
    {noteValueParameter(
         "path-note", "Paths"_tr,
         "Each path lasts a whole number of these and follows the clock, or is free to loop as it was drawn"_tr),
     &PerformSettings::pathNote},
}};

/// Those, the directions' and the clock's, which is all that a controller can set.
inline constexpr auto kControlledFields = [] {
    std::array<Field<PerformSettings>, kPerformFields.size() + kDirectionFields.size() + kClockFields.size()> all{};
    auto* next = std::ranges::copy(kPerformFields, all.begin()).out;
    for (const auto& [parameter, member] : kDirectionFields) {
        *next++ = {parameter, member};
    }
    for (const auto& [parameter, member] : kClockFields) {
        *next++ = {parameter, member};
    }
    return all;
}();

inline constexpr std::array<Preset<PerformSettings>, 5> kPerformPresets{{
    {"browse", {}},
    {"cloud",
     {.trigger = 3,
      .tempo = 2400,
      .radius = 6,
      .voices = 64,
      .lengthMs = 250,
      .lengthSpread = 40,
      .attackMs = 80,
      .releaseMs = 150,
      .gainDb = -9,
      .gainSpread = 4,
      .panSpread = 80}},
    {"pulse", {.trigger = 3, .radius = 5, .noRepeats = 4, .lengthMs = 120, .releaseMs = 60, .panSpread = 30}},
    {"wander", {.trigger = 4, .radius = 8, .noRepeats = 12, .lengthMs = 600, .attackMs = 10, .releaseMs = 40}},
    {"bow", {.trigger = 1, .radius = 2, .voices = 24, .lengthMs = 150, .attackMs = 40, .releaseMs = 90, .gainDb = -9}},
}};

} // namespace smalti
