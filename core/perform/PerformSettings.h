#pragma once

#include "base/Parameter.h"

#include <cstdint>

namespace smalti {

enum class TriggerMode : std::uint8_t { Nearest, Movement, Click, Steady, Chained, Continue };

inline constexpr std::array<const char*, 6> kTriggerModes{
    "nearest (on a new unit)", "movement (on every move)", "click",
    "steady (at the tempo)",   "chain (as each ends)",     "continue (through the sound)"};

/// Each member is described in kPerformFields. As it stands it plays each new nearest unit as it is.
struct PerformSettings {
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

    [[nodiscard]] TriggerMode mode() const { return static_cast<TriggerMode>(trigger); }
    bool operator==(const PerformSettings&) const = default;
};

constexpr Parameter spreadParameter(const char* key, const char* label, Quantity quantity, double most) {
    return {key, label, "How far chance may take each grain's value to either side", quantity, 0, most, 0};
}

inline constexpr std::array<Field<PerformSettings>, 18> kPerformFields{{
    {{"trigger", "Trigger", "When a target plays a unit", Quantity::Plain, 0, 5, 0, true, kTriggerModes},
     &PerformSettings::trigger},
    {{"tempo", "Tempo", "For steady: grains a minute. 480 is sixteenth notes at 120", Quantity::Plain, 10, 12'000, 480},
     &PerformSettings::tempo},
    {{"radius", "Radius", "Chance chooses among the units this near the target, as a part of the map's width",
      Quantity::Percent, 0, 100, 0},
     &PerformSettings::radius},
    {{"no-repeats", "No repeats", "How many grains must pass before a unit comes again", Quantity::Plain, 0, 64, 0,
      true},
     &PerformSettings::noRepeats},
    {{"voices", "Voices", "Beyond this many at once, the oldest fades out", Quantity::Plain, 1, 256, 6, true},
     &PerformSettings::voices},
    {{"length-ms", "Length", "The most that is played of a unit; 0 is all of it", Quantity::Milliseconds, 0, 1000, 0},
     &PerformSettings::lengthMs},
    {spreadParameter("length-spread", "Length spread", Quantity::Percent, 100), &PerformSettings::lengthSpread},
    {{"attack-ms", "Attack", "The fade in", Quantity::Milliseconds, 1, 2000, 2}, &PerformSettings::attackMs},
    {spreadParameter("attack-spread", "Attack spread", Quantity::Percent, 100), &PerformSettings::attackSpread},
    {{"release-ms", "Release", "The fade out", Quantity::Milliseconds, 1, 2000, 8}, &PerformSettings::releaseMs},
    {spreadParameter("release-spread", "Release spread", Quantity::Percent, 100), &PerformSettings::releaseSpread},
    {{"transpose", "Transpose", "Plays each grain faster or slower", Quantity::Semitones, -24, 24, 0},
     &PerformSettings::transpose},
    {spreadParameter("transpose-spread", "Transpose spread", Quantity::Semitones, 24),
     &PerformSettings::transposeSpread},
    {{"gain", "Gain", "Each grain's level", Quantity::Decibels, -48, 24, 0}, &PerformSettings::gainDb},
    {spreadParameter("gain-spread", "Gain spread", Quantity::Decibels, 24), &PerformSettings::gainSpread},
    {{"pan", "Pan", "From left at -100% to right at 100%", Quantity::Percent, -100, 100, 0}, &PerformSettings::pan},
    {spreadParameter("pan-spread", "Pan spread", Quantity::Percent, 100), &PerformSettings::panSpread},
    {{"reverse", "Reverse", "The chance that a grain plays backwards", Quantity::Percent, 0, 100, 0},
     &PerformSettings::reverse},
}};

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
