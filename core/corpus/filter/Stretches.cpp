#include "core/corpus/filter/Stretches.h"

#include "core/base/Parallel.h"
#include "core/corpus/model/UnitOrder.h"

#include <numeric>

namespace smalti {

Row Stretch::rowAt(const UnitTable& units, double time) const {
    return *std::partition_point(rows.begin(), rows.end() - 1,
                                 [&](Row row) { return units.segments()[row].end() <= time; });
}

std::vector<Stretch> stretchesOf(const Corpus& corpus, const Pool& pool) {
    const UnitOrder order(corpus.units());
    std::vector<Stretch> stretches;
    for (const Row row : order.rows()) {
        if (!pool.contains(row)) {
            continue;
        }
        const Segment unit = corpus.units().segments()[row];
        if (stretches.empty() || order.successor(stretches.back().rows.back()) != row) {
            stretches.push_back({.node = corpus.units().nodes()[row], .segment = unit});
        }
        Stretch& stretch = stretches.back();
        stretch.segment.duration = unit.end() - stretch.segment.onset;
        stretch.rows.push_back(row);
    }
    return stretches;
}

double secondsOf(std::span<const Stretch> stretches) {
    return std::accumulate(stretches.begin(), stretches.end(), 0.0,
                           [](double sum, const Stretch& stretch) { return sum + stretch.segment.duration; });
}

std::vector<SharedSound> readStretches(const Recipe& recipe, std::span<const Segment> stretches,
                                       const SoundCache& cache, int rate, const Progress& progress) {
    const SharedSource source = cache.source(recipe, rate);
    const SharedSound shape = source->read({}, progress);
    std::vector<FrameRange> ranges;
    std::int64_t frames = 0;
    for (const Segment stretch : stretches) {
        const double onset = std::min(stretch.onset, shape->seconds()); // so that no window is empty
        frames +=
            ranges.emplace_back(framesReachedBy({.offset = onset, .length = stretch.duration}, shape->rate)).size();
    }
    std::vector<SharedSound> sounds;
    for (const FrameRange range : ranges) {
        if (!shape->isWhole()) {
            sounds.push_back(source->read(range, progress));
        } else {
            sounds.push_back(
                2 * frames > shape->wholeFrames() ? shape : std::make_shared<const Sound>(windowOf(*shape, range)));
        }
    }
    return sounds;
}

void forEachNode(const Corpus& corpus, std::span<const Stretch> stretches, const SoundCache& cache, int rate,
                 Progress& progress, const std::function<void(std::size_t first, std::span<const SharedSound>)>& work) {
    std::vector<std::size_t> firsts;
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        if (i == 0 || stretches[i].node != stretches[i - 1].node) {
            firsts.push_back(i);
        }
    }
    progress.begin(firsts.size());
    parallelFor(firsts.size(), [&](std::size_t run) {
        const NodeId node = stretches[firsts[run]].node;
        std::vector<Segment> segments;
        for (std::size_t i = firsts[run]; i < stretches.size() && stretches[i].node == node; ++i) {
            segments.push_back(stretches[i].segment);
        }
        progress.throwIfCancelled();
        work(firsts[run], readStretches(recipeOf(corpus, node), segments, cache, rate, progress));
        progress.advance();
    });
}

} // namespace smalti
