#pragma once

#include "core/base/Parameter.h"
#include "core/corpus/model/UnitTable.h"

namespace smalti {

/// How much each side of a sound counts, where units are compared by their whole sound.
struct Aspects {
    double colour = 1;
    double envelope = 1;
    double movement = 1;
    double tone = 1;
    double pitch = 0;
    double loudness = 0;

    bool operator==(const Aspects&) const = default;
};

inline constexpr std::array<Field<Aspects>, 6> kAspectFields{{
    {{"colour", "Colour"_tr, "Dark or bright, hollow or full: the shape of the spectrum"_tr, Quantity::Plain, 0, 4, 1},
     &Aspects::colour},
    {{"envelope", "Attack and decay"_tr, "How it starts, how long it lasts and how it dies away"_tr, Quantity::Plain, 0,
      4, 1},
     &Aspects::envelope},
    {{"movement", "Movement"_tr, "Whether it is steady, or pulses, crackles and changes"_tr, Quantity::Plain, 0, 4, 1},
     &Aspects::movement},
    {{"tone", "Tone or noise"_tr, "How clearly it rings, in each octave"_tr, Quantity::Plain, 0, 4, 1}, &Aspects::tone},
    {{"pitch", "Pitch"_tr, "How near its note is"_tr, Quantity::Plain, 0, 4, 0}, &Aspects::pitch},
    {{"loudness", "Loudness"_tr, "How loud it is"_tr, Quantity::Plain, 0, 4, 0}, &Aspects::loudness},
}};

/// The families that the aspects draw on.
FamilySet familiesOf(const Aspects& aspects);

struct SoundSpace {
    /// Each group of descriptors has a set share of the variance, and the shares sum to 1.
    DescriptorValues weights;
    /// The share of each family.
    std::array<double, kDescriptorFamilies.size()> shares{};
    DescriptorValues means;
};

/// The spreads are those of the whole corpus, so that a filter changes no distance, and so that what sets its sounds
/// apart counts as much in a library of snares as in one of everything.
SoundSpace soundSpaceOf(const UnitTable& units, const Aspects& aspects);

} // namespace smalti
