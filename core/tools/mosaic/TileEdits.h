#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/score/Score.h"

namespace smalti {

inline constexpr double kShortestTile = 0.005;

/// The tile with its ends at other times and its sound where it was. It cannot start before its sound does.
Tile trimmedTile(Tile tile, Segment when);

/// A stretch of a layer that the composer has emptied, by moving, trimming or deleting a tile.
struct Rest {
    int layer = 0;
    Segment when;

    bool operator==(const Rest&) const = default;
};

/// A Score with what the composer has done to it: the locked tiles and the rests outlast a new roll.
struct EditedScore {
    Score score;
    std::vector<Rest> rests;

    bool operator==(const EditedScore&) const = default;
};

/// Puts `tile` in the place of the one at `index`, and locks it. Whatever it no longer covers becomes a rest.
void replaceTile(EditedScore& edited, std::size_t index, Tile tile);
/// It leaves a rest.
void removeTile(EditedScore& edited, std::size_t index);
/// Unlocking also frees the rests that the tile touches.
void setLocked(EditedScore& edited, std::size_t index, bool locked);
void unlockAll(EditedScore& edited);

/// `fresh`, with the locked tiles and the rests of `old` in place of whatever it has there in the same layer.
EditedScore keepEdits(const EditedScore& old, Score fresh);

/// The part of the Score within `when`, moved to start at 0.
Score excerptOfScore(Score score, Segment when);

} // namespace smalti
