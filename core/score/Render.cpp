#include "core/score/Render.h"

#include "core/audio/dsp/Limiter.h"

namespace smalti {
namespace {

Sound silenceFor(const Score& score, int rate) {
    const Sound shape = shapeOfMix(score, rate, 2);
    return silentWindow(shape, {0, shape.wholeFrames()});
}

void mixSpans(const Score& score, std::span<const FrameRange> spans, const Corpus& corpus, const SoundCache& cache,
              Sound& mix, Progress& progress) {
    TileMixer{score, locatedSources(score, corpus), cache, Panner()}.add(spans, mix, progress, &progress);
}

/// Adds the frames of each tile that is in one Score and not in the other. It goes through both in order of time.
void addDifferences(const Score& one, const Score& other, int rate, std::vector<FrameRange>& spans) {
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
std::vector<FrameRange> mergedSpans(std::vector<FrameRange> spans, std::int64_t frames) {
    std::ranges::sort(spans);
    std::vector<FrameRange> merged;
    for (auto [from, end] : spans) {
        end = std::min(end, frames);
        if (!merged.empty() && from <= merged.back().end) {
            merged.back().end = std::max(merged.back().end, end);
        } else if (from < end) {
            merged.push_back({from, end});
        }
    }
    return merged;
}

} // namespace

Sound renderScore(const Score& score, const Corpus& corpus, SoundCache& cache, int rate, Progress& progress) {
    Sound mix = silenceFor(score, rate);
    mixSpans(score, std::array{mix.window()}, corpus, cache, mix, progress);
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
        stale_ = {mix_.window()};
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
