#pragma once

#include "core/audio/effects/Effect.h"

#include <span>
#include <string_view>

namespace smalti {

inline constexpr Parameter kEffectMix{
    "mix", "Mix"_tr, "How much is the effect, the rest being the sound as it was"_tr, Quantity::Percent, 0, 100, 100};
inline constexpr Parameter kEffectGain{"gain", "Gain"_tr, "The level afterwards"_tr, Quantity::Decibels, -60, 40, 0};

/// The built-in effects. The plug-ins are listed in plugins/Catalogue.h.
const std::vector<EffectFamily>& effectFamilies();
/// By its name, or a plug-in by its URI. Null for a name that this version does not know, and for an unusable plug-in.
const Effect* findEffect(std::string_view key);

/// The effect with `values`, and the initial values for the rest. Values are brought into range.
EffectStep stepOf(const Effect& effect, const EffectValues& values = {});

/// Reads an effect's name and its "KEY=VALUE" settings; "preset=NAME" goes first wherever it stands. Throws an Error
/// that lists what there is to choose from.
EffectStep parseEffectStep(std::string_view name, std::span<const std::string> settings);

/// How many times as long the effect makes every part of a sound.
double stretchOf(const EffectStep& step);

/// Such as "comb 20 ms".
std::string shortName(const EffectStep& step);

/// The processed sound, at the same rate and aligned with the input, and longer by the tail that can be heard. An
/// unknown effect passes its input through, but a plug-in that is absent, has another version or fails is an Error.
Sound applyEffect(const EffectStep& step, Sound sound, const Progress& progress = Progress::unwatched());

} // namespace smalti
