#pragma once

#include "core/base/Parameter.h"

#include <array>
#include <cstddef>

namespace smalti {

/// The paper's STFT.
inline constexpr std::size_t kVocoderWindow = 1024;
inline constexpr std::size_t kVocoderHop = 256;
inline constexpr std::size_t kVocoderBins = kVocoderWindow / 2 + 1;

inline constexpr std::size_t kMostFilters = 120; ///< beyond this, the lowest would be narrower than a bin
inline constexpr std::size_t kMostBands = 40;
inline constexpr std::size_t kMostSegmentFrames = 64;

inline constexpr std::array<const char*, 2> kVocoderModes{"framed"_tr, "beat"_tr};

/// Each member is described in kVocoderFields. As it stands it is the paper's Test 1.
struct VocoderSettings {
    double bands = 10;
    double followLevel = 0;
    double wet = 100;
    double filters = 30;
    double segmentFrames = 2;
    double mode = 0;
    double rowByRow = 0;
    double warpTime = 0;
    double warpFrequency = 0;

    bool operator==(const VocoderSettings&) const = default;
};

inline constexpr std::array<Field<VocoderSettings>, 9> kVocoderFields{{
    {{"bands", "Bands"_tr, "Each band draws on the palette by itself. More come closer to the input"_tr,
      Quantity::Plain, 1, kMostBands, 10, true},
     &VocoderSettings::bands},
    {{"follow-level", "Follow level"_tr,
      "At 100% each filter takes the input's level; at 0% the palette keeps its own character"_tr, Quantity::Percent, 0,
      100, 0},
     &VocoderSettings::followLevel},
    {{"wet", "Wet"_tr, "At 100% only the vocoder is heard; at 0% only the input"_tr, Quantity::Percent, 0, 100, 100},
     &VocoderSettings::wet},
    {{"filters", "Filters"_tr, "How finely the spectrum is compared. The bands share the filters between them"_tr,
      Quantity::Plain, 1, kMostFilters, 30, true},
     &VocoderSettings::filters},
    {{"segment-frames", "Segment length"_tr,
      "How many frames of 6 ms are matched at once. Longer keeps more of the palette's gestures, and answers later"_tr,
      Quantity::Plain, 1, kMostSegmentFrames, 2, true},
     &VocoderSettings::segmentFrames},
    {{"mode", "Cut the palette"_tr,
      "Framed cuts it into segments as long as the input's; beat cuts it into measures, and squeezes each to fit"_tr,
      Quantity::Plain, 0, 1, 0, true, kVocoderModes},
     &VocoderSettings::mode},
    {switchParameter("row-by-row", "Match as frames arrive"_tr,
                     "Spreads the matching over the segment. The sound is the same, and the work in all is more"_tr),
     &VocoderSettings::rowByRow},
    {switchParameter("warp-time", "Warp time"_tr,
                     "Reads each segment faster and slower, to follow the input's timing"_tr),
     &VocoderSettings::warpTime},
    {switchParameter("warp-frequency", "Warp frequency"_tr,
                     "Slides the palette's resonances towards the input's. Pitches stay where they are"_tr),
     &VocoderSettings::warpFrequency},
}};

inline constexpr std::array<Preset<VocoderSettings>, 3> kVocoderPresets{{
    {"faithful", {.bands = 20, .followLevel = 100, .filters = 60}},
    {"paper", {}},
    {"paper-beats", {.segmentFrames = 20, .mode = 1}},
}};

/// The settings that the analysis of a palette depends on.
struct PaletteLayout {
    std::size_t filters = 0;
    std::size_t bands = 0; ///< at most as many as filters
    std::size_t segmentFrames = 0;
    bool byMeasure = false;

    bool operator==(const PaletteLayout&) const = default;
};

inline PaletteLayout layoutOf(const VocoderSettings& settings) {
    checkFields(settings, kVocoderFields);
    return {static_cast<std::size_t>(settings.filters),
            static_cast<std::size_t>(std::min(settings.bands, settings.filters)),
            static_cast<std::size_t>(settings.segmentFrames), settings.mode != 0};
}

} // namespace smalti
