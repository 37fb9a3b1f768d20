#include "core/tools/mosaic/TileEdits.h"

#include "core/score/Sources.h"

namespace smalti {
namespace {

/// A tile without its fades, into which its neighbours may reach.
Segment bodyOf(const Tile& tile) {
    return {tile.time + tile.grain.fadeIn, std::max(0.0, tile.grain.length - tile.grain.fadeIn - tile.grain.fadeOut)};
}

/// What is to be cut out of a layer. What would be left of a tile is dropped unless it reaches well beyond `extent`.
struct Hole {
    Segment body;
    Segment extent;
};

Segment spanOver(Segment one, Segment other) {
    const double onset = std::min(one.onset, other.onset);
    return {onset, std::max(one.end(), other.end()) - onset};
}

/// In order, with those made one that have room for no more than a sliver between them.
std::vector<Hole> mergedHoles(std::vector<Hole> holes) {
    constexpr double kSliver = 0.06; // the fades of two tiles
    std::ranges::sort(holes, {}, [](const Hole& hole) { return hole.body.onset; });
    std::vector<Hole> merged;
    for (const Hole& hole : holes) {
        if (!merged.empty() && hole.extent.onset <= merged.back().extent.end() + kSliver) {
            merged.back() = {spanOver(merged.back().body, hole.body), spanOver(merged.back().extent, hole.extent)};
        } else {
            merged.push_back(hole);
        }
    }
    return merged;
}

void addAroundHoles(std::vector<Tile>& tiles, Tile tile, std::span<const Hole> holes) {
    constexpr double kRounding = 1e-6;
    const double end = extentOf(tile).end();
    auto hole =
        std::ranges::partition_point(holes, [&](const Hole& each) { return each.body.end() - kRounding <= tile.time; });
    for (; hole != holes.end() && hole->body.onset + kRounding < end; ++hole) {
        if (hole->extent.onset - tile.time > 2 * kShortestTile) {
            tiles.push_back(trimmedTile(tile, {tile.time, hole->body.onset - tile.time}));
        }
        if (end - hole->extent.end() <= 2 * kShortestTile) {
            return;
        }
        tile = trimmedTile(tile, {hole->body.end(), end - hole->body.end()});
    }
    tiles.push_back(std::move(tile));
}

} // namespace

TileIndices replaceTiles(EditedScore& edited, const TileIndices& indices, std::vector<Tile> tiles) {
    std::erase_if(tiles, [](const Tile& tile) { return extentOf(tile).end() > kLongestScoreSeconds; });
    std::set<std::tuple<int, double, double>> covered;
    for (Tile& tile : tiles) {
        tile.locked = true;
        covered.emplace(tile.layer, tile.time, tile.grain.length);
    }
    std::vector<Tile> all = tiles;
    all.reserve(tiles.size() + edited.score.tiles.size());
    for (std::size_t i = 0; i < edited.score.tiles.size(); ++i) {
        Tile& old = edited.score.tiles[i];
        if (!std::ranges::binary_search(indices, i)) {
            all.push_back(std::move(old));
        } else if (!covered.contains({old.layer, old.time, old.grain.length})) {
            edited.rests.push_back({old.layer, bodyOf(old)});
        }
    }
    // Tiles that start together go by layer, so that an edit leaves their order alone.
    std::ranges::stable_sort(all, {}, [](const Tile& tile) { return std::pair(tile.time, tile.layer); });
    edited.score.tiles = std::move(all);
    tidy(edited.score);
    return placesOf(edited.score, tiles);
}

void setLocked(EditedScore& edited, const TileIndices& indices, bool locked) {
    for (const std::size_t index : indices) {
        Tile& tile = edited.score.tiles.at(index);
        tile.locked = locked;
        if (!locked) {
            std::erase_if(edited.rests, [&](const Rest& rest) {
                return (rest.layer == tile.layer || rest.layer == kEveryLayer) &&
                       rest.when.onset < bodyOf(tile).end() && bodyOf(tile).onset < rest.when.end();
            });
        }
    }
}

void unlockAll(EditedScore& edited) {
    edited.rests.clear();
    for (Tile& tile : edited.score.tiles) {
        tile.locked = false;
    }
}

EditedScore keepEdits(const EditedScore& old, Score fresh) {
    std::map<int, std::vector<Hole>> holes;
    for (const Rest& rest : old.rests) {
        holes[rest.layer].push_back({rest.when, rest.when});
    }
    std::vector<Tile> kept;
    std::ranges::copy_if(old.score.tiles, std::back_inserter(kept), &Tile::locked);
    for (Tile& tile : kept) {
        holes[tile.layer].push_back({bodyOf(tile), extentOf(tile)});
        tile.node = enterSource(fresh, tile.node, old.score.sources.at(tile.node));
    }
    const std::vector<Hole> common = holes[kEveryLayer];
    for (int layer = 0; layer <= kLastLayer; ++layer) {
        holes[layer].insert(holes[layer].end(), common.begin(), common.end());
        holes[layer] = mergedHoles(std::move(holes[layer]));
    }
    for (Tile& tile : std::exchange(fresh.tiles, {})) {
        const std::vector<Hole>& own = holes[tile.layer];
        addAroundHoles(fresh.tiles, std::move(tile), own);
    }
    fresh.tiles.insert(fresh.tiles.end(), kept.begin(), kept.end());
    tidy(fresh);
    LayerMix mix = old.mix;
    mix.dropSolosOfEmptyLayers(fresh);
    return {std::move(fresh), old.rests, std::move(mix)};
}

TileIndices tilesWithin(const Score& score, Segment when) {
    TileIndices within;
    for (std::size_t i = 0; i < score.tiles.size(); ++i) {
        const Segment extent = extentOf(score.tiles[i]);
        const double shared = std::min(extent.end(), when.end()) - std::max(extent.onset, when.onset);
        if (shared > std::min({kShortestTile, extent.duration / 2, when.duration / 2})) {
            within.push_back(i);
        }
    }
    return within;
}

TileIndices isolateRange(Score& score, Segment when) {
    std::vector<Tile> inner;
    for (const std::size_t index : tilesWithin(score, when)) {
        if (const auto parts = splitTile(score.tiles[index], when.onset)) {
            score.tiles.push_back(parts->front());
            score.tiles[index] = parts->back();
        }
        if (const auto parts = splitTile(score.tiles[index], when.end())) {
            score.tiles.push_back(parts->back());
            score.tiles[index] = parts->front();
        }
        inner.push_back(score.tiles[index]);
    }
    tidy(score);
    return placesOf(score, inner);
}

void holdRange(EditedScore& edited, Segment when) {
    if (const Rest rest{kEveryLayer, when}; std::ranges::count(edited.rests, rest) == 0) {
        edited.rests.push_back(rest);
    }
}

void clearRange(EditedScore& edited, Segment when) {
    replaceTiles(edited, isolateRange(edited.score, when), {});
    holdRange(edited, when);
}

TileIndices placesOf(const Score& score, std::span<const Tile> tiles) {
    std::set<std::size_t> places;
    for (const Tile& tile : tiles) {
        const auto together = std::ranges::equal_range(score.tiles, tile.time, {}, &Tile::time);
        for (auto other = together.begin(); other != together.end(); ++other) {
            if (*other == tile && places.insert(other - score.tiles.begin()).second) {
                break;
            }
        }
    }
    return {places.begin(), places.end()};
}

std::vector<Tile> tilesAt(const Score& score, const TileIndices& indices) {
    std::vector<Tile> tiles(indices.size());
    std::ranges::transform(indices, tiles.begin(), [&](std::size_t index) { return score.tiles.at(index); });
    return tiles;
}

Segment extentOf(std::span<const Tile> tiles) {
    Segment extent = tiles.empty() ? Segment() : extentOf(tiles.front());
    for (const Tile& tile : tiles) {
        extent = spanOver(extent, extentOf(tile));
    }
    return extent;
}

void endTilesAt(Score& score, double time) {
    std::erase_if(score.tiles, [time](const Tile& tile) { return tile.time > 0 && tile.time + kShortestTile > time; });
    for (Tile& tile : score.tiles) {
        if (tile.time + tile.grain.length > time) {
            tile = trimmedTile(tile, {tile.time, time - tile.time});
            tile.grain.length = time - tile.time; // even in a target that is shorter than any tile
        }
    }
}

Score excerptOfScore(const Score& score, Segment when) {
    Score part{.rate = score.rate, .seconds = when.duration};
    for (const Tile& tile : score.tiles) {
        const double onset = std::max(tile.time, when.onset);
        if (const double end = std::min(extentOf(tile).end(), when.end()); end > onset) {
            part.tiles.push_back(trimmedTile(tile, {onset, end - onset}));
            part.tiles.back().time -= when.onset;
            part.sources.try_emplace(tile.node, score.sources.at(tile.node));
        }
    }
    return part;
}

} // namespace smalti
