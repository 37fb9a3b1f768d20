#pragma once

#include "base/Ids.h"
#include "dsp/Voice.h"

#include <map>
#include <string>
#include <vector>

namespace smalti {

/// The longest Score that is made or rendered: six hours.
inline constexpr double kLongestScoreSeconds = 6 * 3600;

/// One stretch of a node's sound, placed in time. It holds its own offset and length, so it sounds the same after
/// the unit that it came from has been cut differently or removed.
struct Tile {
    UnitId unit{};
    NodeId node{};
    double time = 0; ///< seconds
    Grain grain;

    bool operator==(const Tile&) const = default;
};

/// What a node was when the Score was made, so that another sound is never played in its place.
struct ScoreSource {
    std::string name;
    std::string recipe; ///< Recipe::key()

    bool operator==(const ScoreSource&) const = default;
};

/// The result of unit selection. With its corpus, it is all that a render needs.
struct Score {
    int rate = 44'100; ///< the rate to render at unless another is asked for
    double seconds = 0;
    std::map<NodeId, ScoreSource> sources;
    std::vector<Tile> tiles;

    bool operator==(const Score&) const = default;
};

} // namespace smalti
