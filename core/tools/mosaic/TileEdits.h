#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/score/Score.h"

namespace smalti {

inline constexpr double kShortestTile = 0.005;

/// The tile with its ends at other times and its sound where it was. It cannot start before its sound does.
Tile trimmedTile(Tile tile, Segment when);

/// `fresh`, with the locked tiles of `old` in place of whatever it has there in the same layer.
Score keepLocked(const Score& old, Score fresh);

/// The part of the Score within `when`, moved to start at 0.
Score excerptOfScore(Score score, Segment when);

} // namespace smalti
