#include "core/score/Render.h"

#include "core/audio/dsp/Limiter.h"
#include "core/base/Parallel.h"
#include "core/score/Sources.h"

namespace smalti {
namespace {

using FrameSpan = std::pair<std::int64_t, std::int64_t>;

FrameSpan framesOfTile(const Tile& tile, int rate) {
    const std::int64_t start = toFrames(tile.time, rate);
    return {start, start + toFrames(tile.grain.length, rate)};
}

Sound silenceFor(const Score& score, int rate) {
    const std::int64_t frames = std::max<std::int64_t>(1, toFrames(score.seconds, rate));
    return {.rate = rate, .channels = std::vector<Samples>(2, Samples(frames))};
}

/// Of `spans`, which are in order and apart.
std::span<const FrameSpan> spansTouching(std::span<const FrameSpan> spans, FrameSpan frames) {
    const auto first = std::ranges::upper_bound(spans, frames.first, {}, &FrameSpan::second);
    return {first, std::ranges::lower_bound(first, spans.end(), frames.second, {}, &FrameSpan::first)};
}

/// Adds what the Score has in those spans.
void mixSpans(const Score& score, std::span<const FrameSpan> spans, const Corpus& corpus, SoundCache& cache, Sound& mix,
              Progress& progress) {
    // Source by source, so that only a few sounds are in memory at once however many the Score draws on.
    std::map<NodeId, std::vector<const Tile*>> tilesByNode;
    for (const Tile& tile : score.tiles) {
        if (!tile.muted && !spansTouching(spans, framesOfTile(tile, mix.rate)).empty()) {
            tilesByNode[tile.node].push_back(&tile);
        }
    }
    std::vector<std::pair<Recipe, std::vector<const Tile*>>> sources;
    sources.reserve(tilesByNode.size());
    for (auto& [node, tiles] : tilesByNode) {
        sources.emplace_back(located(corpus, score.sources.at(node).recipe, node), std::move(tiles));
    }

    progress.begin(sources.size());
    parallelInOrder(sources.size(), [&](std::size_t i) -> std::function<void()> {
        progress.throwIfCancelled();
        return [&, i, sound = cache.get(sources[i].first, mix.rate, progress)] {
            for (const Tile* tile : sources[i].second) {
                const Voice voice(*sound, tile->grain, mix.rate);
                const FrameSpan frames = framesOfTile(*tile, mix.rate);
                for (const auto& [from, end] : spansTouching(spans, frames)) {
                    voice.mixInto(from - frames.first, std::span(mix.channels[0]).subspan(from, end - from),
                                  std::span(mix.channels[1]).subspan(from, end - from));
                }
            }
            progress.advance();
        };
    });
}

/// Adds the frames of each tile that is in one Score and not in the other. It goes through both in order of time.
void addDifferences(const Score& one, const Score& other, int rate, std::vector<FrameSpan>& spans) {
    auto first = one.tiles.begin();
    auto second = other.tiles.begin();
    while (first != one.tiles.end() || second != other.tiles.end()) {
        const bool both = first != one.tiles.end() && second != other.tiles.end();
        if (both && *first == *second) {
            ++first;
            ++second;
        } else {
            const bool firstIsEarlier = both ? first->time <= second->time : first != one.tiles.end();
            spans.push_back(framesOfTile(firstIsEarlier ? *first++ : *second++, rate));
        }
    }
}

/// In order, apart, and within so many frames.
std::vector<FrameSpan> mergedSpans(std::vector<FrameSpan> spans, std::int64_t frames) {
    std::ranges::sort(spans);
    std::vector<FrameSpan> merged;
    for (auto [from, end] : spans) {
        end = std::min(end, frames);
        if (!merged.empty() && from <= merged.back().second) {
            merged.back().second = std::max(merged.back().second, end);
        } else if (from < end) {
            merged.emplace_back(from, end);
        }
    }
    return merged;
}

} // namespace

Sound renderScore(const Score& score, const Corpus& corpus, SoundCache& cache, int rate, Progress& progress) {
    Sound mix = silenceFor(score, rate);
    mixSpans(score, std::array{FrameSpan(0, mix.frames())}, corpus, cache, mix, progress);
    limit(mix);
    return mix;
}

Sound KeptMix::render(const Score& score, const Corpus& corpus, SoundCache& cache, int rate, Progress& progress) {
    const std::scoped_lock lock(mutex_);
    const bool sameSources = std::ranges::all_of(score.sources, [this](const auto& entry) {
        const auto kept = score_.sources.find(entry.first);
        return kept == score_.sources.end() || kept->second.recipe == entry.second.recipe;
    });
    if (mix_.channels.empty() || mix_.rate != rate || score.seconds != score_.seconds || !sameSources) {
        mix_ = silenceFor(score, rate);
        stale_ = {{0, mix_.frames()}};
    } else {
        addDifferences(score_, score, rate, stale_);
    }
    score_ = score;
    stale_ = mergedSpans(std::move(stale_), std::ssize(mix_.channels[0]));
    for (Samples& channel : mix_.channels) {
        for (const auto& [from, end] : stale_) {
            std::fill(channel.begin() + from, channel.begin() + end, 0.0F);
        }
    }
    mixSpans(score_, stale_, corpus, cache, mix_, progress);
    stale_.clear();
    Sound limited = mix_;
    limit(limited);
    return limited;
}

} // namespace smalti
