#pragma once

#include "core/tools/instrument/Voicing.h"
#include "core/tools/piece/NoteList.h"

namespace smalti {

inline constexpr std::array<const char*, 3> kResynthesisMethods{"spectral"_tr, "greedy"_tr, "particles"_tr};

/// Each member is described in kPlayingFields.
struct PlayingSettings {
    double seconds = kNoteSeconds.initial;
    double blend = 50;
    double method = 0;
    double particles = 200;
    double seed = 1;

    bool operator==(const PlayingSettings&) const = default;
};

inline constexpr std::array<Field<PlayingSettings>, 5> kPlayingFields{{
    {kNoteSeconds, &PlayingSettings::seconds},
    {{"blend", "Blend"_tr, "How much is the second instrument, where there is one"_tr, Quantity::Percent, 0, 100, 50},
     &PlayingSettings::blend},
    {{"method", "Method"_tr,
      "Spectral has the notes' attack, decay and breath. The paper's two make a steady, more electronic wave"_tr,
      Quantity::Plain, 0, 2, 0, true, kResynthesisMethods},
     &PlayingSettings::method},
    {{"particles", "Particles"_tr, "For that method: fewer are noisier, and more are slower"_tr, Quantity::Plain, 1,
      5000, 200, true},
     &PlayingSettings::particles},
    {{"seed", "Seed"_tr, "For the noise and the particles"_tr, Quantity::Plain, 0, 9999, 1, true},
     &PlayingSettings::seed},
}};

inline constexpr std::array<Preset<PlayingSettings>, 3> kPlayingPresets{
    {{"spectral", {}}, {"greedy", {.method = 1}}, {"particles", {.method = 2}}}};

/// One instrument, or a blend of two.
struct Ensemble {
    const LearnedInstrument& first;
    const LearnedInstrument* second = nullptr;
};

/// The notes in mono, each faded at its ends, and turned down if they would clip. Throws an Error for a pitch that
/// the rate cannot hold.
Sound playNotes(const Ensemble& ensemble, std::span<const ListedNote> notes, const PlayingSettings& settings, int rate,
                Progress& progress);

/// A warning if some note is over an octave from all that were learned.
std::optional<std::string> rangeWarning(const LearnedInstrument& instrument, std::span<const ListedNote> notes);

/// The keys within the learned range that no note is nearest to.
std::vector<int> missingKeys(const LearnedInstrument& instrument);

} // namespace smalti
