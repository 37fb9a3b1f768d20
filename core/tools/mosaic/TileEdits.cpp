#include "core/tools/mosaic/TileEdits.h"

#include "core/score/Sources.h"

namespace smalti {

namespace {

Segment extentOf(const Tile& tile) {
    return {tile.time, tile.grain.length};
}

/// A tile without its fades, into which its neighbours may reach.
Segment bodyOf(const Tile& tile) {
    return {tile.time + tile.grain.fadeIn, std::max(0.0, tile.grain.length - tile.grain.fadeIn - tile.grain.fadeOut)};
}

/// Cuts `body` out of the layer's tiles. What would be left of one is dropped unless it reaches well beyond `extent`.
void clearLayer(std::vector<Tile>& tiles, int layer, Segment body, Segment extent) {
    constexpr double kRounding = 1e-6;
    std::vector<Tile> around;
    for (const Tile& tile : tiles) {
        const double end = extentOf(tile).end();
        if (tile.layer != layer || end <= body.onset + kRounding || tile.time >= body.end() - kRounding) {
            around.push_back(tile);
            continue;
        }
        if (extent.onset - tile.time > 2 * kShortestTile) {
            around.push_back(trimmedTile(tile, {tile.time, body.onset - tile.time}));
        }
        if (end - extent.end() > 2 * kShortestTile) {
            around.push_back(trimmedTile(tile, {body.end(), end - body.end()}));
        }
    }
    tiles = std::move(around);
}

} // namespace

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

void replaceTile(EditedScore& edited, std::size_t index, Tile tile) {
    const Tile& old = edited.score.tiles.at(index);
    if (extentOf(tile) != extentOf(old)) {
        edited.rests.push_back({old.layer, bodyOf(old)});
    }
    tile.locked = true;
    edited.score.tiles[index] = std::move(tile);
    tidy(edited.score);
}

void removeTile(EditedScore& edited, std::size_t index) {
    std::vector<Tile>& tiles = edited.score.tiles;
    edited.rests.push_back({tiles.at(index).layer, bodyOf(tiles[index])});
    tiles.erase(tiles.begin() + static_cast<std::ptrdiff_t>(index));
    tidy(edited.score);
}

void setLocked(EditedScore& edited, std::size_t index, bool locked) {
    Tile& tile = edited.score.tiles.at(index);
    tile.locked = locked;
    std::erase_if(edited.rests, [&](const Rest& rest) {
        return !locked && rest.layer == tile.layer && rest.when.onset < bodyOf(tile).end() &&
               bodyOf(tile).onset < rest.when.end();
    });
}

void unlockAll(EditedScore& edited) {
    edited.rests.clear();
    for (Tile& tile : edited.score.tiles) {
        tile.locked = false;
    }
}

EditedScore keepEdits(const EditedScore& old, Score fresh) {
    for (const Rest& rest : old.rests) {
        clearLayer(fresh.tiles, rest.layer, rest.when, rest.when);
    }
    std::vector<Tile> kept;
    std::ranges::copy_if(old.score.tiles, std::back_inserter(kept), &Tile::locked);
    for (Tile& tile : kept) {
        clearLayer(fresh.tiles, tile.layer, bodyOf(tile), extentOf(tile));
        tile.node = enterSource(fresh, tile.node, old.score.sources.at(tile.node));
    }
    fresh.tiles.insert(fresh.tiles.end(), kept.begin(), kept.end());
    tidy(fresh);
    return {std::move(fresh), old.rests};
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
