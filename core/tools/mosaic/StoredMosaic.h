#pragma once

#include "core/score/Score.h"
#include "core/tools/mosaic/MosaicSettings.h"

namespace smalti {

inline constexpr Parameter kBlend{
    "blend",
    "Blend"_tr,
    "How much of the target is mixed in, when it is played and when it is exported as audio"_tr,
    Quantity::Percent,
    0,
    100,
    0};

/// A mosaic as the corpus keeps it. It holds the recipes of its sounds, so later edits to the corpus cannot change it.
struct StoredMosaic {
    Score score;
    MosaicSettings settings;
    std::optional<ScoreSource> target; ///< none for a plain sequence of units
    std::optional<NodeId> targetNode;
    double blend = kBlend.initial;

    bool operator==(const StoredMosaic&) const = default;
};

/// A Score's JSON with one more key, so that it can be read as a Score too.
std::string mosaicToJson(const StoredMosaic& mosaic);
StoredMosaic mosaicFromJson(std::string_view text);
/// The edit that adds or replaces it.
inline Edit putMosaic(const std::string& name, const StoredMosaic& mosaic) {
    return {.putMosaics = {{name, std::make_shared<const std::string>(mosaicToJson(mosaic))}}};
}

} // namespace smalti
