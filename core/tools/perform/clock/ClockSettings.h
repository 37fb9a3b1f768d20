#pragma once

#include "core/base/Parameter.h"

namespace smalti {

enum class ClockSource : std::uint8_t { Own, Link, Jack, Midi };
/// As they are stored, and as smalti-cli takes them.
inline constexpr std::array<std::string_view, 4> kClockSourceKeys{"own", "link", "jack", "midi"};

/// Each member is described in kClockFields.
struct ClockSettings {
    double bpm = 120;
    double beatsInABar = 4;
    double offsetMs = 0;
    double linkStartStop = 0;

    bool operator==(const ClockSettings&) const = default;
};

/// The range is Ableton Link's.
inline constexpr Parameter kClockTempo{"bpm", "Tempo"_tr, "The clock's quarter notes a minute"_tr, Quantity::Plain, 20,
                                       999,   120};

inline constexpr std::array<Field<ClockSettings>, 4> kClockFields{{
    {kClockTempo, &ClockSettings::bpm},
    {{"beats-in-a-bar", "Beats in a bar"_tr, "How many quarter notes make one of the clock's bars"_tr, Quantity::Plain,
      1, 16, 4, true},
     &ClockSettings::beatsInABar},
    {{"clock-offset-ms", "Clock offset"_tr,
      "Plays this much later than the clock that is followed, or earlier if it is negative"_tr, Quantity::Milliseconds,
      -250, 250, 0},
     &ClockSettings::offsetMs},
    {switchParameter("link-start-stop", "Start and stop with Link"_tr,
                     "Waits while the other Link programs are stopped"_tr),
     &ClockSettings::linkStartStop},
}};

/// What a set-up says of the clock that no controller may change.
struct ClockChoices {
    ClockSource source = ClockSource::Own;
    bool locksSounds = false;  ///< a sound that is a loop is auditioned on the clock
    bool locksMosaics = false; ///< and so is a mosaic's loop

    bool operator==(const ClockChoices&) const = default;
};

inline constexpr std::array<const char*, 17> kNoteValueNames{"free"_tr,
                                                             "4-bar"_tr,
                                                             "2-bar"_tr,
                                                             "bar"_tr,
                                                             "1/2",
                                                             "1/4",
                                                             "1/8",
                                                             "1/16",
                                                             "1/32",
                                                             "1/2. dotted"_tr,
                                                             "1/4. dotted"_tr,
                                                             "1/8. dotted"_tr,
                                                             "1/16. dotted"_tr,
                                                             "1/2t triplet"_tr,
                                                             "1/4t triplet"_tr,
                                                             "1/8t triplet"_tr,
                                                             "1/16t triplet"_tr};

/// A choice among kNoteValueNames.
constexpr Parameter noteValueParameter(const char* key, const char* label, const char* help) {
    return {key, label, help, Quantity::Plain, 0, kNoteValueNames.size() - 1, 0, true, kNoteValueNames};
}

/// The length of that choice in quarter notes; 0 for free.
double beatsOfNote(double note, double beatsInABar);

/// One of kClockSourceKeys. Any other, such as a newer Smalti may have stored, is Smalti's own.
ClockSource clockSourceCalled(std::string_view key);

} // namespace smalti
