#include "core/score/Render.h"

#include "core/audio/dsp/Limiter.h"
#include "core/base/Parallel.h"
#include "core/score/Sources.h"

namespace smalti {

Sound renderScore(const Score& score, const Corpus& corpus, SoundCache& cache, int rate, Progress& progress) {
    // Source by source, so that only a few sounds are in memory at once however many the Score draws on.
    std::map<NodeId, std::vector<const Tile*>> tilesByNode;
    for (const Tile& tile : score.tiles) {
        if (!tile.muted) {
            tilesByNode[tile.node].push_back(&tile);
        }
    }
    std::vector<std::pair<Recipe, std::vector<const Tile*>>> sources;
    sources.reserve(tilesByNode.size());
    for (auto& [node, tiles] : tilesByNode) {
        sources.emplace_back(located(corpus, score.sources.at(node).recipe, node), std::move(tiles));
    }

    const std::int64_t frames = std::max<std::int64_t>(1, toFrames(score.seconds, rate));
    Sound mix{.rate = rate, .channels = std::vector<Samples>(2, Samples(frames))};
    progress.begin(sources.size());
    parallelInOrder(sources.size(), [&](std::size_t i) -> std::function<void()> {
        progress.throwIfCancelled();
        return [&, i, sound = cache.get(sources[i].first, rate, progress)] {
            for (const Tile* tile : sources[i].second) {
                Voice(*sound, tile->grain, rate).mixInto(-toFrames(tile->time, rate), mix.channels[0], mix.channels[1]);
            }
            progress.advance();
        };
    });
    limit(mix);
    return mix;
}

} // namespace smalti
