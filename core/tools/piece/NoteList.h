#pragma once

#include "core/base/Parameter.h"

#include <span>
#include <string>
#include <vector>

namespace smalti {

inline constexpr Parameter kNoteFrequency{"frequency", "Pitch"_tr, "The note's fundamental"_tr, Quantity::Hertz, 16,
                                          12'000,      440};
inline constexpr Parameter kNoteSeconds{"duration", "Length"_tr, "How long each note lasts"_tr, Quantity::Seconds, 0.02,
                                        600,        1.5};
inline constexpr double kLongestNoteListSeconds = 3600;

struct ListedNote {
    double time = 0;
    double seconds = 0;
    double hertz = 0;
    double gain = 1;

    bool operator==(const ListedNote&) const = default;
};

/// A name such as C4, F#3 or Bb2, where A4 is 440 Hz; or a number of hertz. Throws an Error that quotes anything else.
double parsePitch(std::string_view text);

/// Words such as "C4 E4:0.5 -:1 G4+C5:2": pitches that sound together, or "-" for a rest, and perhaps their seconds.
/// A word follows the one before, unless it has a time of its own, and it may have a gain: "C4:0.5@2*0.7".
/// Throws an Error that quotes the first word that is wrong.
std::vector<ListedNote> parseNoteList(std::string_view text, double usualSeconds);

/// The form that parseNoteList() reads, to the nearest tenth of a millisecond.
std::string noteListText(std::span<const ListedNote> notes);

} // namespace smalti
