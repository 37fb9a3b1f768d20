#pragma once

#include "core/tools/mosaic/TileChanges.h"
#include "core/tools/piece/ScoreResults.h"

namespace smalti {

/// Places among a Score's tiles, in rising order.
using TileIndices = std::vector<std::size_t>;

inline constexpr int kEveryLayer = -1;

/// A stretch of a layer, or of every layer, that the composer has emptied, by moving, trimming or deleting a tile.
struct Rest {
    int layer = 0;
    Segment when;

    bool operator==(const Rest&) const = default;
};

/// A Score with what the composer has done to it: the locked tiles, the rests and the mix outlast a new roll.
struct EditedScore {
    Score score;
    std::vector<Rest> rests;
    LayerMix mix;

    bool operator==(const EditedScore&) const = default;
};

/// Puts `tiles` in the place of those at `indices`, locks them, and returns where they now are. Whatever they no longer
/// cover becomes a rest. Either list may be empty.
TileIndices replaceTiles(EditedScore& edited, const TileIndices& indices, std::vector<Tile> tiles);
/// Unlocking also frees the rests that the tile touches.
void setLocked(EditedScore& edited, const TileIndices& indices, bool locked);
void unlockAll(EditedScore& edited);

/// `fresh`, with the locked tiles and the rests of `old` in place of whatever it has there in the same layer.
EditedScore keepEdits(const EditedScore& old, Score fresh);

/// The tiles that are heard in `when`, beyond a mere fade.
TileIndices tilesWithin(const Score& score, Segment when);
/// Splits those that reach over either end of `when`, and returns the tiles and the parts that lie within it.
TileIndices isolateRange(Score& score, Segment when);
/// No new roll puts a tile there, in any layer. The locked ones stay.
void holdRange(EditedScore& edited, Segment when);
/// Takes out all that is heard there, and holds it.
void clearRange(EditedScore& edited, Segment when);
/// Where each of `tiles` is, if it is there.
TileIndices placesOf(const Score& score, std::span<const Tile> tiles);
std::vector<Tile> tilesAt(const Score& score, const TileIndices& indices);
/// From the start of the first to the end of the last.
Segment extentOf(std::span<const Tile> tiles);

/// Trims the tiles that go on after `time`, and drops those that have hardly begun by then.
void endTilesAt(Score& score, double time);
/// The part of the Score within `when`, moved to start at 0.
Score excerptOfScore(const Score& score, Segment when);

} // namespace smalti
