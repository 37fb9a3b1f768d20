#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/score/Score.h"

namespace smalti {

// What can be done to one tile.

inline constexpr double kShortestTile = 0.005;

inline Segment extentOf(const Tile& tile) {
    return {tile.time, tile.grain.length};
}

/// When it is heard to begin, which is after a short fade in. This is what snaps to a grid.
double attackOf(const Tile& tile);

/// The points that shape that part of a curve, with their times counted from its start.
std::vector<GainPoint> curveWithin(const std::vector<GainPoint>& points, Segment part);

/// The tile with its ends at other times and its sound where it was. It cannot start before its sound does.
Tile trimmedTile(Tile tile, Segment when);

/// Two that cross-fade at `time`, and so sound as the one did. Nothing if that is too near an end.
std::optional<std::array<Tile, 2>> splitTile(const Tile& tile, double time);

/// It plays no more of its sound than before, so it is shorter if it goes up.
Tile transposedTile(Tile tile, double semitones);

/// With its fades and its envelope.
Tile reversedTile(Tile tile);

/// Its share of a fade in that lasts through `when`, or of a fade out.
Tile fadedTile(Tile tile, Segment when, bool in);

} // namespace smalti
