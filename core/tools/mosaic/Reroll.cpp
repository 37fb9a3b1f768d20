#include "core/tools/mosaic/Reroll.h"

#include "core/score/Sources.h"

namespace smalti {
namespace {

/// The pool without the tiles' own units, unless that leaves nothing.
Pool withoutUnitsOf(const MosaicWork& work, std::span<const Tile> tiles) {
    RowMask kept(work.corpus.units().size(), 1);
    for (const Tile& tile : tiles) {
        if (const std::optional<Row> row = work.corpus.units().rowOf(tile.unit)) {
            kept[*row] = 0;
        }
    }
    Pool pool = work.pool;
    pool.narrow(kept, {});
    return pool.empty() ? work.pool : pool;
}

/// For each layer, the stretches that the tiles cover, which are in order of time.
std::map<int, std::vector<Segment>> coverOf(std::span<const Tile> tiles) {
    std::map<int, std::vector<Segment>> cover;
    for (const Tile& tile : tiles) {
        std::vector<Segment>& own = cover[tile.layer];
        if (!own.empty() && tile.time <= own.back().end() + kShortestTile) {
            own.back().duration = std::max(own.back().duration, extentOf(tile).end() - own.back().onset);
        } else {
            own.push_back(extentOf(tile));
        }
    }
    return cover;
}

} // namespace

TileIndices rollAgain(const MosaicWork& work, EditedScore& edited, const TileIndices& indices, std::uint64_t roll) {
    const std::vector<Tile> old = tilesAt(edited.score, indices);
    const Segment when = extentOf(old);
    const Sound part = excerpt(work.target.sound, when.onset, when.duration);
    if (part.frames() == 0) {
        return indices; // they lie past the target's end
    }
    const MosaicSettings settings = variationOf(work.settings, roll);
    // Harmony's tiles differ with the seed alone, and another pool would have to be analysed anew.
    const Pool pool = settings.chosenMethod() == MosaicMethod::Harmony ? work.pool : withoutUnitsOf(work, old);
    std::vector<std::string> notes;
    Score fresh = makeMosaic(
        {work.corpus, pool, {part, work.target.fileHash}, settings, work.cache, work.progress, work.memos}, notes);

    std::map<int, std::vector<Segment>> cover = coverOf(old);
    std::vector<Tile> tiles;
    for (Tile& tile : fresh.tiles) {
        tile.time += when.onset;
        tile.node = enterSource(edited.score, tile.node, fresh.sources.at(tile.node));
        for (const Segment& stretch : cover[tile.layer]) {
            const double onset = std::max(tile.time, stretch.onset);
            if (const double end = std::min(extentOf(tile).end(), stretch.end()); end - onset > 2 * kShortestTile) {
                tiles.push_back(trimmedTile(tile, {onset, end - onset}));
            }
        }
    }
    // Where the new roll has fewer layers, the first one stands in, so that a tile is never just lost.
    if (tiles.empty() && !fresh.tiles.empty()) {
        std::ranges::copy_if(fresh.tiles, std::back_inserter(tiles), [](const Tile& tile) { return tile.layer == 0; });
        for (Tile& tile : tiles) {
            tile.layer = old.front().layer;
        }
    }
    // Each stays in the direction of the tile that it takes over from.
    for (Tile& tile : tiles) {
        const auto distance = [&tile](const Tile& before) {
            return std::pair(before.layer != tile.layer, std::abs(before.time - tile.time));
        };
        tile.grain.aim = std::ranges::min_element(old, {}, distance)->grain.aim;
    }
    return replaceTiles(edited, indices, std::move(tiles));
}

} // namespace smalti
