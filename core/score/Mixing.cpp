#include "core/score/Mixing.h"

#include "core/base/Parallel.h"

namespace smalti {
namespace {

struct TilePart {
    const Tile* tile = nullptr;
    FrameRange frames; ///< of the mix
};

/// Parts of one source's tiles, few enough for their windows to be in memory together.
using TileBatch = std::vector<TilePart>;

/// Of `spans`, which are in order and apart.
std::span<const FrameRange> spansTouching(std::span<const FrameRange> spans, FrameRange frames) {
    const auto first = std::ranges::upper_bound(spans, frames.first, {}, &FrameRange::end);
    return {first, std::ranges::lower_bound(first, spans.end(), frames.end, {}, &FrameRange::first)};
}

/// Source by source, so that only a few sounds are in memory at once however many the Score draws on.
std::vector<TileBatch> batchesOf(const Score& score, std::span<const FrameRange> spans, int rate) {
    constexpr std::int64_t kBatchFrames = 1 << 17;
    constexpr std::int64_t kFramesAroundAPart = 6'000;
    std::map<NodeId, std::vector<TilePart>> partsByNode;
    for (const Tile& tile : score.tiles) {
        const FrameRange frames = framesOfTile(tile, rate);
        for (const FrameRange span : tile.muted ? std::span<const FrameRange>() : spansTouching(spans, frames)) {
            const FrameRange heard = frames.within(span);
            for (std::int64_t at = heard.first; at < heard.end; at += kBatchFrames) {
                partsByNode[tile.node].push_back({&tile, {at, std::min(heard.end, at + kBatchFrames)}});
            }
        }
    }
    std::vector<TileBatch> batches;
    for (const auto& [node, parts] : partsByNode) {
        std::int64_t frames = kBatchFrames;
        for (const TilePart& part : parts) {
            if (frames >= kBatchFrames) {
                batches.emplace_back();
                frames = 0;
            }
            batches.back().push_back(part);
            frames += part.frames.size() + kFramesAroundAPart;
        }
    }
    return batches;
}

} // namespace

LocatedSources locatedSources(const Score& score, const Corpus& corpus) {
    LocatedSources sources;
    for (const auto& [key, source] : score.sources) {
        sources.emplace_hint(sources.end(), key, located(corpus, source.recipe, key));
    }
    return sources;
}

FrameRange framesOfTile(const Tile& tile, int rate) {
    const std::int64_t start = toFrames(tile.time, rate);
    return {start, start + toFrames(tile.grain.length, rate)};
}

Sound shapeOfMix(const Score& score, int rate, std::size_t channels) {
    return {.rate = rate,
            .channels = std::vector<Samples>(channels),
            .omitted = std::max<std::int64_t>(1, toFrames(score.seconds, rate))};
}

void TileMixer::add(std::span<const FrameRange> spans, Sound& mix, const Progress& progress, Progress* shown) const {
    const std::vector<TileBatch> batches = batchesOf(score, spans, mix.rate);
    const std::vector<float*> starts = startsOf(mix);
    const auto ownFrames = [&mix](const TilePart& part) {
        const std::int64_t start = toFrames(part.tile->time, mix.rate);
        return FrameRange{part.frames.first - start, part.frames.end - start};
    };
    if (shown != nullptr) {
        shown->begin(batches.size());
    }
    parallelInOrder(batches.size(), [&](std::size_t i) -> std::function<void()> {
        progress.throwIfCancelled();
        const SharedSource source =
            cache.source(sources.at(batches[i].front().tile->node), mix.rate, channelsKeptFor(panner.layout()));
        std::vector<SharedSound> sounds;
        for (const TilePart& part : batches[i]) {
            const bool hasAll = !sounds.empty() && sounds.back()->isWhole();
            sounds.push_back(hasAll ? sounds.back()
                                    : readFor(*source, part.tile->grain, mix.rate, ownFrames(part), progress));
        }
        return [&, i, sounds = std::move(sounds)] {
            for (std::size_t number = 0; number < sounds.size(); ++number) {
                const TilePart& part = batches[i][number];
                const Grain& grain = part.tile->grain;
                const Bus bus = Bus(starts, mix.frames()).part(part.frames.first - mix.skipped, part.frames.size());
                Voice(*sounds[number], grain, mix.rate)
                    .mixInto(ownFrames(part).first, panner.sendsFor(grain, *sounds[number]), bus);
            }
            if (shown != nullptr) {
                shown->advance();
            }
        };
    });
}

} // namespace smalti
