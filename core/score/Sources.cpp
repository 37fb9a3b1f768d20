#include "core/score/Sources.h"

#include "core/corpus/sounds/SourceSound.h"

namespace smalti {

NodeId enterSource(Score& score, const Corpus& corpus, NodeId node) {
    return enterSource(score, node, {corpus.node(node).name, recipeOf(corpus, node)});
}

NodeId enterSource(Score& score, NodeId key, NamedRecipe source) {
    source.recipe.file.stamp.modified = 0; // it is not stored, so that a Score is the same on any machine
    while (score.sources.contains(key) && score.sources.at(key).recipe.key() != source.recipe.key()) {
        key = NodeId{std::min<std::int64_t>(0, toNumber(key)) - 1};
    }
    score.sources.try_emplace(key, std::move(source));
    return key;
}

std::set<NodeId> missingSources(const Score& score, const Corpus& corpus) {
    std::set<NodeId> gone;
    for (const auto& [key, source] : score.sources) {
        if (!canBeFound(corpus, source.recipe, key)) {
            gone.insert(key);
        }
    }
    return gone;
}

std::size_t tilesPastTheEnd(const Score& score) {
    return std::ranges::count_if(score.tiles, [&](const Tile& tile) {
        // A fade out may run over the end, as a mosaic's last one does.
        return !tile.muted && tile.time + std::max(0.0, tile.grain.length - tile.grain.fadeOut) > score.seconds + 1e-3;
    });
}

void tidy(Score& score) {
    std::set<NodeId> used;
    for (const Tile& tile : score.tiles) {
        used.insert(tile.node);
        score.seconds = std::max(score.seconds, tile.time + tile.grain.length - 1e-6);
    }
    std::erase_if(score.sources, [&](const auto& entry) { return !used.contains(entry.first); });
    if (!std::ranges::is_sorted(score.tiles, {}, &Tile::time)) { // an edit tidies many thousands more than once
        std::ranges::stable_sort(score.tiles, {}, &Tile::time);
    }
}

std::vector<std::vector<Row>> unitsOfTiles(const Score& score, const Corpus& corpus) {
    std::map<NodeId, NodeId> nodes;
    for (const auto& [key, source] : score.sources) {
        const std::string wanted = source.recipe.key();
        const auto fits = [&, &hash = source.recipe.file.hash](const Node& node) {
            return node.file.hash == hash && recipeOf(corpus, node.id).key() == wanted;
        };
        if (const Node* own = corpus.findNode(key); own != nullptr && fits(*own)) {
            nodes[key] = key;
        } else if (const auto other = std::find_if(corpus.nodes().begin(), corpus.nodes().end(), fits);
                   other != corpus.nodes().end()) {
            nodes[key] = other->id;
        }
    }
    const UnitOrder order(corpus.units());
    std::vector<std::vector<Row>> rows;
    for (const Tile& tile : score.tiles) {
        const Grain& grain = tile.grain;
        rows.push_back(nodes.contains(tile.node) ? order.under(nodes[tile.node], {grain.offset, grain.reach()})
                                                 : std::vector<Row>());
    }
    return rows;
}

Score scoreOfUnits(const Corpus& corpus, std::span<const Row> rows) {
    Score score;
    const UnitTable& units = corpus.units();
    for (const Row row : rows) {
        const Segment unit = units.segments()[row];
        const NodeId source = enterSource(score, corpus, units.nodes()[row]);
        Tile* last = score.tiles.empty() ? nullptr : &score.tiles.back();
        if (last != nullptr && last->node == source &&
            std::abs(last->grain.offset + last->grain.length - unit.onset) < 1e-6) {
            last->grain.length += unit.duration; // neighbours play on uncut
        } else {
            score.tiles.push_back({.unit = units.ids()[row],
                                   .node = source,
                                   .time = score.seconds,
                                   .grain = plainGrain(unit.onset, unit.duration)});
            // The sound is not at hand here, but a unit that was cut at an attack begins 0.7 ms ahead of it.
            constexpr double kAheadOfTheAttack = 0.0007;
            const Node& node = corpus.nodeOf(row);
            if (double& fade = score.tiles.back().grain.fadeIn; unit.onset == 0) {
                fade = 0;
            } else if (node.chosenCut.value_or(node.segmentation.method) == SegmentMethod::Onset) {
                fade = std::min(fade, kAheadOfTheAttack);
            }
        }
        score.seconds += unit.duration;
    }
    return score;
}

std::vector<std::filesystem::path> filesOf(const Score& score) {
    std::set<std::filesystem::path> paths;
    for (const auto& [key, source] : score.sources) {
        paths.insert(source.recipe.file.path);
    }
    return {paths.begin(), paths.end()};
}

} // namespace smalti
