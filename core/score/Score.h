#pragma once

#include "core/audio/dsp/Voice.h"
#include "core/base/Ids.h"
#include "core/corpus/sounds/SourceSound.h"

#include <map>
#include <string>
#include <vector>

namespace smalti {

/// The longest Score that is made or rendered: six hours.
inline constexpr double kLongestScoreSeconds = 6 * 3600;

inline constexpr int kLastLayer = 63;
/// A tile's transposition stays within this ratio and its inverse.
inline constexpr double kWidestTileRatio = 16;

/// One stretch of a node's sound, placed in time. It holds its own offset and length, so it sounds the same after
/// the unit that it came from has been cut differently or removed.
struct Tile {
    UnitId unit{};
    NodeId node{};   ///< a key of the Score's sources
    double time = 0; ///< seconds
    Grain grain;
    int layer = 0;       ///< tiles that sound together are in different layers
    bool locked = false; ///< it stays when the mosaic is made again
    bool muted = false;

    bool operator==(const Tile&) const = default;
};

/// A point of a tile's curve, rounded to keep a Score's text short.
inline GainPoint roundedPoint(double time, double gain) {
    return {std::round(time * 1e4) / 1e4, std::round(gain * 1e5) / 1e5};
}

/// The result of unit selection. With the sound files, it is all that a render needs.
struct Score {
    int rate = 44'100; ///< the rate to render at unless another is asked for
    double seconds = 0;
    std::map<NodeId, NamedRecipe> sources;
    std::vector<Tile> tiles;

    bool operator==(const Score&) const = default;
};

} // namespace smalti
