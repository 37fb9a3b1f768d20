#pragma once

#include "analysis/Segmentation.h"

#include <array>
#include <cstdint>

namespace smalti {

inline constexpr Parameter kFollowLevel{
    .key = "follow-level",
    .label = "Follow level",
    .help = "At 100% the tiles swell and fade with the target; at 0% they keep their own levels",
    .quantity = Quantity::Percent,
    .min = 0,
    .max = 100,
    .initial = 100};
inline constexpr Parameter kVariety{
    .key = "variety",
    .label = "Variety",
    .help = "At 0% each tile is the best match; higher lets chance choose among the near ones",
    .quantity = Quantity::Percent,
    .min = 0,
    .max = 100,
    .initial = 0};
inline constexpr Parameter kCrossfade{.key = "crossfade-ms",
                                      .label = "Crossfade",
                                      .help = "How long one tile fades into the next. Attacks stay sharp",
                                      .quantity = Quantity::Milliseconds,
                                      .min = 2,
                                      .max = 200,
                                      .initial = 10};

struct MosaicSettings {
    Segmentation segmentation; ///< how the target is cut
    double followLevel = kFollowLevel.initial;
    double variety = kVariety.initial;
    double crossfadeMs = kCrossfade.initial;
    std::uint64_t seed = 1;

    bool operator==(const MosaicSettings&) const = default;
};

inline constexpr std::array<Field<MosaicSettings>, 3> kMosaicFields{{
    {kFollowLevel, &MosaicSettings::followLevel},
    {kVariety, &MosaicSettings::variety},
    {kCrossfade, &MosaicSettings::crossfadeMs},
}};

} // namespace smalti
