#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/base/Parameter.h"
#include "core/base/Progress.h"

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace smalti {

enum class SegmentMethod : std::uint8_t { Onset, Fixed, Silence, Whole, Markers, Beat, Notes, Novelty, Auto };

inline constexpr Parameter kSensitivity{.key = "sensitivity",
                                        .label = "Sensitivity"_tr,
                                        .help = "Higher finds softer attacks, and so cuts more often"_tr,
                                        .quantity = Quantity::Percent,
                                        .min = 0,
                                        .max = 100,
                                        .initial = 50};
inline constexpr Parameter kShortest{.key = "shortest-ms",
                                     .label = "Shortest"_tr,
                                     .help = "Attacks closer than this, and pauses shorter than this, make no cut"_tr,
                                     .quantity = Quantity::Milliseconds,
                                     .min = 10,
                                     .max = 10'000,
                                     .initial = 50};
inline constexpr Parameter kUnitLength{.key = "unit-ms",
                                       .label = "Unit length"_tr,
                                       .help = "The length of every unit"_tr,
                                       .quantity = Quantity::Milliseconds,
                                       .min = 5,
                                       .max = 600'000,
                                       .initial = 100};
inline constexpr Parameter kSilenceLevel{.key = "silence-db",
                                         .label = "Silence below"_tr,
                                         .help = "What counts as a pause, measured from the sound's loudest moment"_tr,
                                         .quantity = Quantity::Decibels,
                                         .min = -90,
                                         .max = -6,
                                         .initial = -40};

inline constexpr Parameter kBeatsPerUnit{.key = "beats",
                                         .label = "Beats in a unit"_tr,
                                         .help = "At 4, each unit is a measure that begins on the downbeat"_tr,
                                         .quantity = Quantity::Plain,
                                         .min = 1,
                                         .max = 16,
                                         .initial = 1,
                                         .whole = true};

/// How a sound is cut into units.
struct Segmentation {
    SegmentMethod method = SegmentMethod::Onset;
    double sensitivity = kSensitivity.initial;
    double shortestMs = kShortest.initial;
    double unitMs = kUnitLength.initial;
    double silenceDb = kSilenceLevel.initial;
    double beats = kBeatsPerUnit.initial;

    bool operator==(const Segmentation&) const = default;
};

inline constexpr std::array<Field<Segmentation>, 5> kSegmentationFields{{
    {kSensitivity, &Segmentation::sensitivity},
    {kShortest, &Segmentation::shortestMs},
    {kUnitLength, &Segmentation::unitMs},
    {kSilenceLevel, &Segmentation::silenceDb},
    {kBeatsPerUnit, &Segmentation::beats},
}};

struct SegmentMethodInfo {
    SegmentMethod method;
    const char* key;
    const char* label;
    std::array<std::string_view, 2> parameterKeys; ///< the fields that it heeds
};

inline constexpr std::array<SegmentMethodInfo, 9> kSegmentMethods{{
    {SegmentMethod::Onset, "onset", "At attacks"_tr, {kSensitivity.key, kShortest.key}},
    {SegmentMethod::Fixed, "fixed", "In equal lengths"_tr, {kUnitLength.key}},
    {SegmentMethod::Silence, "silence", "At silences"_tr, {kSilenceLevel.key, kShortest.key}},
    {SegmentMethod::Whole, "whole", "Whole files"_tr, {}},
    {SegmentMethod::Markers, "markers", "At cue markers"_tr, {}},
    {SegmentMethod::Beat, "beat", "At beats"_tr, {kBeatsPerUnit.key}},
    {SegmentMethod::Notes, "notes", "At sung or legato notes"_tr, {kSensitivity.key, kShortest.key}},
    {SegmentMethod::Novelty, "novelty", "At changes of timbre"_tr, {kSensitivity.key, kShortest.key}},
    {SegmentMethod::Auto, "auto", "As suits each sound"_tr, {kSensitivity.key, kShortest.key}},
}};

constexpr const SegmentMethodInfo& infoOf(SegmentMethod method) {
    return kSegmentMethods.at(static_cast<std::size_t>(method));
}
std::optional<SegmentMethod> findSegmentMethod(std::string_view key);

/// Segments in order of time that do not overlap. There is always at least one, even for silence or a single sample.
std::vector<Segment> segment(const AnalysisSignal& signal, const Segmentation& settings,
                             const Progress& progress = Progress::unwatched());

} // namespace smalti
