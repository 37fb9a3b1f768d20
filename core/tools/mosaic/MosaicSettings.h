#pragma once

#include "core/audio/analysis/Segmentation.h"
#include "core/query/stages/Search.h"

#include <array>
#include <cstdint>

namespace smalti {

inline constexpr Parameter kFollowLevel{
    "follow-level",
    "Follow level"_tr,
    "At 100% the tiles swell and fade with the target; at 0% they keep their own levels"_tr,
    Quantity::Percent,
    0,
    100,
    100};
inline constexpr Parameter kVariety{
    "variety",
    "Variety"_tr,
    "At 0% each tile is the best match; higher lets chance choose among the near ones"_tr,
    Quantity::Percent,
    0,
    100,
    0};
inline constexpr Parameter kContinuity{
    "continuity",
    "Continuity"_tr,
    "Chooses the whole phrase at once, favouring units that follow one another in their sound"_tr,
    Quantity::Percent,
    0,
    100,
    0};
inline constexpr Parameter kLayers{
    "layers",
    "Layers"_tr,
    "From 1 up, units are compared frame by frame, and this many are layered to build the target's spectrum"_tr,
    Quantity::Plain,
    0,
    6,
    0,
    true};
inline constexpr Parameter kFollowPitch{
    "follow-pitch",
    "Follow pitch"_tr,
    "Transposes pitched tiles towards the target's pitch, by at most an octave. It turns layers off"_tr,
    Quantity::Percent,
    0,
    100,
    0};
inline constexpr Parameter kNoRepeats{
    "no-repeats", "No repeats"_tr, "How many tiles must pass before a unit comes again"_tr, Quantity::Plain, 0, 64, 0,
    true};
inline constexpr Parameter kGate{"gate",
                                 "Gate"_tr,
                                 "Below 100%, each segment gets one tile, which dies away after this much of it"_tr,
                                 Quantity::Percent,
                                 5,
                                 100,
                                 100};
inline constexpr Parameter kCrossfade{"crossfade-ms",
                                      "Crossfade"_tr,
                                      "How long one tile fades into the next. Attacks stay sharp"_tr,
                                      Quantity::Milliseconds,
                                      2,
                                      200,
                                      10};

struct MosaicSettings {
    Segmentation segmentation; ///< how the target is cut
    double followLevel = kFollowLevel.initial;
    double variety = kVariety.initial;
    double continuity = kContinuity.initial;
    double layers = kLayers.initial;
    double followPitch = kFollowPitch.initial;
    double noRepeats = kNoRepeats.initial;
    double gate = kGate.initial;
    double crossfadeMs = kCrossfade.initial;
    std::uint64_t seed = 1;
    Search stages; ///< finds the candidates for each segment; empty for the nearest in timbre that fit well

    bool operator==(const MosaicSettings&) const = default;
};

inline constexpr std::array<Field<MosaicSettings>, 8> kMosaicFields{{
    {kFollowLevel, &MosaicSettings::followLevel},
    {kVariety, &MosaicSettings::variety},
    {kContinuity, &MosaicSettings::continuity},
    {kLayers, &MosaicSettings::layers},
    {kFollowPitch, &MosaicSettings::followPitch},
    {kNoRepeats, &MosaicSettings::noRepeats},
    {kGate, &MosaicSettings::gate},
    {kCrossfade, &MosaicSettings::crossfadeMs},
}};

inline constexpr std::array<const char*, 5> kMosaicPresets{"default", "close", "smooth", "varied", "rhythmic"};

/// `usual` is the way that the corpus was cut, which only `rhythmic` departs from. Throws an Error for another name.
MosaicSettings mosaicPreset(std::string_view name, const Segmentation& usual);

/// The settings for another roll of the dice. Without any variety that would change nothing, so it gets a little.
MosaicSettings variationOf(MosaicSettings settings, std::uint64_t number);

} // namespace smalti
