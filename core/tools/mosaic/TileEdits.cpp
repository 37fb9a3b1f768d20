#include "core/tools/mosaic/TileEdits.h"

#include "core/score/Sources.h"

namespace smalti {

Tile trimmedTile(Tile tile, Segment when) {
    Grain& grain = tile.grain;
    const double onset =
        std::max({when.onset, 0.0, grain.reversed ? tile.time : tile.time - grain.offset / grain.transposition});
    const double shift = onset - tile.time;
    const double skipped = grain.reversed ? tile.time + grain.length - when.end() : shift; // of the stretch's start
    tile.time = onset;
    grain.offset = std::max(0.0, grain.offset + skipped * grain.transposition);
    grain.length = std::max(kShortestTile, when.end() - onset);
    grain.fadeIn = std::min(grain.fadeIn, grain.length / 2);
    grain.fadeOut = std::min(grain.fadeOut, grain.length / 2);
    for (GainPoint& point : grain.envelope) {
        point.time = std::max(0.0, point.time - shift); // of several at 0, the last one counts
    }
    return tile;
}

Score keepLocked(const Score& old, Score fresh) {
    std::vector<Tile> kept;
    for (Tile locked : old.tiles) {
        if (!locked.locked) {
            continue;
        }
        // Its neighbours may reach into its fades.
        const double from = locked.time + locked.grain.fadeIn;
        const double to = locked.time + locked.grain.length - locked.grain.fadeOut;
        std::vector<Tile> around;
        for (const Tile& tile : fresh.tiles) {
            const double end = tile.time + tile.grain.length;
            if (tile.layer != locked.layer || end <= from + 1e-6 || tile.time >= to - 1e-6) {
                around.push_back(tile);
                continue;
            }
            if (locked.time - tile.time > 2 * kShortestTile) {
                around.push_back(trimmedTile(tile, {tile.time, from - tile.time}));
            }
            if (end - locked.time - locked.grain.length > 2 * kShortestTile) {
                around.push_back(trimmedTile(tile, {to, end - to}));
            }
        }
        fresh.tiles = std::move(around);
        locked.node = enterSource(fresh, locked.node, old.sources.at(locked.node));
        kept.push_back(std::move(locked));
    }
    fresh.tiles.insert(fresh.tiles.end(), kept.begin(), kept.end());
    tidy(fresh);
    return fresh;
}

Score excerptOfScore(Score score, Segment when) {
    std::vector<Tile> within;
    for (const Tile& tile : score.tiles) {
        const double onset = std::max(tile.time, when.onset);
        if (const double end = std::min(tile.time + tile.grain.length, when.end()); end > onset) {
            within.push_back(trimmedTile(tile, {onset, end - onset}));
            within.back().time -= when.onset;
        }
    }
    score.tiles = std::move(within);
    score.seconds = when.duration;
    return score;
}

} // namespace smalti
