#pragma once

#include "core/audio/analysis/Descriptors.h"
#include "core/base/Parameter.h"

#include <cstdint>

namespace smalti {

enum class KlMode : std::uint8_t { Forward, Reverse, Symmetric };

inline constexpr std::array<const char*, 3> kKlModes{"forward (covers all of the reference)"_tr,
                                                     "reverse (seeks its commonest timbres)"_tr, "symmetric"_tr};
inline constexpr std::array<const char*, 4> kGrainOverlaps{"1:1", "1:2", "1:4", "1:8"};

/// Each member is described in kTextureFields. As it stands it is the published Balanced preset.
struct TextureSettings {
    double seconds = 8;
    double frameMs = 46.4;
    double avoidRepeats = 0;
    double overlap = 1;
    double crossfadeMs = 10;
    double mode = 2;
    double bins = 32;
    double candidates = 40;
    double mfccs = 13;
    double orderSeconds = 0;
    double refinement = 0;
    double rate = 44'100;
    double fileCap = 0;
    double normalise = 1;
    double seed = 1;

    [[nodiscard]] KlMode klMode() const { return static_cast<KlMode>(mode); }
    bool operator==(const TextureSettings&) const = default;
};

inline constexpr double kLargestSeed = 999'999;

inline constexpr Parameter kReferenceWeight{
    "weight", "Weight"_tr, "How much this reference counts beside the others"_tr, Quantity::Plain, 0, 100, 1};

inline constexpr std::array<Field<TextureSettings>, 15> kTextureFields{{
    {{"duration", "Duration"_tr, "The length of the texture"_tr, Quantity::Seconds, 0.05, 3600, 8},
     &TextureSettings::seconds},
    {{"frame-ms", "Grain"_tr, "The length of each grain, and of the frames that timbre is measured on"_tr,
      Quantity::Milliseconds, 5, 1000, 46.4},
     &TextureSettings::frameMs},
    {{"avoid-repeats", "Avoid repeats"_tr, "At 100% no grain comes again while an unused one is on offer"_tr,
      Quantity::Percent, 0, 100, 0},
     &TextureSettings::avoidRepeats},
    {{"overlap", "Overlap"_tr, "How many grains sound at once. More is smoother, and blurs their timbres"_tr,
      Quantity::Plain, 0, 3, 1, true, kGrainOverlaps},
     &TextureSettings::overlap},
    {{"crossfade-ms", "Crossfade"_tr, "Between grains at an overlap of 1:1; at most half a grain"_tr,
      Quantity::Milliseconds, 1, 500, 10},
     &TextureSettings::crossfadeMs},
    {{"mode", "Divergence"_tr, "Which Kullback-Leibler divergence is brought down"_tr, Quantity::Plain, 0, 2, 2, true,
      kKlModes},
     &TextureSettings::mode},
    {{"bins", "Histogram bins"_tr, "How finely each feature is told apart"_tr, Quantity::Plain, 2, 128, 32, true},
     &TextureSettings::bins},
    {{"pool", "Candidates (0 for all)"_tr,
      "How many grains, drawn by chance, are tried at each step; 0 tries them all"_tr, Quantity::Plain, 0, 2000, 40,
      true},
     &TextureSettings::candidates},
    {{"mfccs", "MFCCs"_tr, "How much detail of the spectrum's shape counts, beside level, centroid and spread"_tr,
      Quantity::Plain, 1, kMfccCount, 13, true},
     &TextureSettings::mfccs},
    {{"order-seconds", "Sort within"_tr,
      "Within each stretch of this length, grains that are alike become neighbours"_tr, Quantity::Seconds, 0, 30, 0},
     &TextureSettings::orderSeconds},
    {{"refine", "Refinement"_tr, "How many replacements are tried for each grain, judged by the mixed sound"_tr,
      Quantity::Plain, 0, 200, 0, true},
     &TextureSettings::refinement},
    {{"sample-rate", "Sample rate"_tr, "Of the analysis and of the texture"_tr, Quantity::Hertz, 8000, 192'000, 44'100,
      true},
     &TextureSettings::rate},
    {{"max-files", "Most sounds (0 for all)"_tr,
      "Uses only the first so many sounds of the source and of each reference; 0 uses all"_tr, Quantity::Plain, 0,
      10'000, 0, true},
     &TextureSettings::fileCap},
    {switchParameter("normalise", "Normalise"_tr, "Brings every sound's peak to full scale first"_tr, true),
     &TextureSettings::normalise},
    {{"seed", "Seed"_tr, "Another seed gives another texture"_tr, Quantity::Plain, 0, kLargestSeed, 1, true},
     &TextureSettings::seed},
}};

inline constexpr std::array<Preset<TextureSettings>, 5> kTexturePresets{{
    {"balanced", {}},
    {"coarse", {.overlap = 0, .mode = 0, .bins = 16, .candidates = 20}},
    {"fine", {.bins = 48, .candidates = 80}},
    {"dense", {.overlap = 2, .candidates = 60}},
    {"best", {.avoidRepeats = 30, .candidates = 0, .orderSeconds = 8, .refinement = 40}},
}};

} // namespace smalti
