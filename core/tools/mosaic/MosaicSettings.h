#pragma once

#include "core/audio/analysis/Segmentation.h"
#include "core/query/stages/Search.h"

#include <array>
#include <cstdint>

namespace smalti {

enum class MosaicMethod : std::uint8_t { Units, Harmony, Melody };
inline constexpr std::array<const char*, 3> kMosaicMethodNames{"units (by sound)"_tr, "harmony (by spectrum)"_tr,
                                                               "melody (by note)"_tr};
inline constexpr Parameter kMosaicMethod{
    "method",
    "Method"_tr,
    "Whether it replaces segments with units, layers stretches into the target's spectrum, or plays the target's notes"_tr,
    Quantity::Plain,
    0,
    2,
    0,
    true,
    kMosaicMethodNames};

enum class Tuning : std::uint8_t { Bends, Steady, Semitones, Major, Minor, Pentatonic };
inline constexpr std::array<const char*, 6> kTuningNames{
    "bends (as played)"_tr, "steady (no bends)"_tr, "semitones"_tr, "major"_tr, "minor"_tr, "pentatonic"_tr};
inline constexpr Parameter kTuning{
    "tuning",
    "Tuning"_tr,
    "Whether the melody follows the target's bends, holds each note steady, or snaps to semitones or a scale"_tr,
    Quantity::Plain,
    0,
    5,
    0,
    true,
    kTuningNames};
inline constexpr std::array<const char*, 13> kTonicNames{"auto"_tr, "C", "C#", "D", "Eb", "E", "F",
                                                         "F#",      "G", "Ab", "A", "Bb", "B"};
inline constexpr Parameter kTonic{"tonic",
                                  "Tonic"_tr,
                                  "The first note of the scale. On auto, it is the one that moves the melody least"_tr,
                                  Quantity::Plain,
                                  0,
                                  12,
                                  0,
                                  true,
                                  kTonicNames};
inline constexpr Parameter kStickiness{
    "stickiness",
    "Stickiness"_tr,
    "How long a stretch of harmony plays on. Lower follows the target more closely; higher lets the sources be heard"_tr,
    Quantity::Percent,
    0,
    100,
    50};
inline constexpr Parameter kTransposeRange{"transpose-range",
                                           "Transpose by"_tr,
                                           "How far a stretch of harmony may be transposed, up or down"_tr,
                                           Quantity::Semitones,
                                           0,
                                           12,
                                           7,
                                           true};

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
    "How many tiles may sound at once. They build up the target's spectrum, or play a melody in unison"_tr,
    Quantity::Plain,
    0,
    10,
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
    double method = kMosaicMethod.initial;
    double stickiness = kStickiness.initial;
    double transposeRange = kTransposeRange.initial;
    double tuning = kTuning.initial;
    double tonic = kTonic.initial;
    std::uint64_t seed = 1;
    Search stages; ///< finds the candidates for each segment; empty for the nearest in timbre that fit well

    [[nodiscard]] MosaicMethod chosenMethod() const { return static_cast<MosaicMethod>(std::lround(method)); }
    [[nodiscard]] std::size_t layerCount() const { return static_cast<std::size_t>(std::max(1L, std::lround(layers))); }

    bool operator==(const MosaicSettings&) const = default;
};

inline constexpr std::array<Field<MosaicSettings>, 13> kMosaicFields{{
    {kMosaicMethod, &MosaicSettings::method},
    {kFollowLevel, &MosaicSettings::followLevel},
    {kVariety, &MosaicSettings::variety},
    {kContinuity, &MosaicSettings::continuity},
    {kLayers, &MosaicSettings::layers},
    {kStickiness, &MosaicSettings::stickiness},
    {kTransposeRange, &MosaicSettings::transposeRange},
    {kTuning, &MosaicSettings::tuning},
    {kTonic, &MosaicSettings::tonic},
    {kFollowPitch, &MosaicSettings::followPitch},
    {kNoRepeats, &MosaicSettings::noRepeats},
    {kGate, &MosaicSettings::gate},
    {kCrossfade, &MosaicSettings::crossfadeMs},
}};

inline constexpr std::array<const char*, 7> kMosaicPresets{"default", "harmony", "melody",  "close",
                                                           "smooth",  "varied",  "rhythmic"};

/// `usual` is the way that the corpus was cut, which `rhythmic` and `melody` depart from. Throws an Error for another
/// name.
MosaicSettings mosaicPreset(std::string_view name, const Segmentation& usual);

/// The settings for another roll of the dice. Without any variety that would change nothing, so it gets a little.
MosaicSettings variationOf(MosaicSettings settings, std::uint64_t number);

} // namespace smalti
