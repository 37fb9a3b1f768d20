#include "core/tools/vocoder/PoolPalette.h"

#include "core/base/Parallel.h"
#include "core/corpus/filter/Stretches.h"
#include "core/score/Sources.h"

#include <fmt/format.h>

namespace smalti {
namespace {

Palette readPalette(const Score& stretches, int rate, const PaletteLayout& layout, const MakeContext& context) {
    std::map<NodeId, std::vector<std::size_t>> bySource;
    for (std::size_t i = 0; i < stretches.tiles.size(); ++i) {
        bySource[stretches.tiles[i].node].push_back(i);
    }
    const std::vector<std::pair<NodeId, std::vector<std::size_t>>> sources(bySource.begin(), bySource.end());

    std::vector<PaletteExcerpt> read(stretches.tiles.size());
    context.progress.begin(sources.size());
    parallelFor(sources.size(), [&](std::size_t source) {
        context.progress.throwIfCancelled();
        const auto& [key, indices] = sources[source];
        std::vector<Segment> segments;
        for (const std::size_t i : indices) {
            segments.push_back({stretches.tiles[i].grain.offset, stretches.tiles[i].grain.length});
        }
        const std::vector<SharedSound> sounds =
            readStretches(located(context.corpus, stretches.sources.at(key).recipe, key), segments, context.cache, rate,
                          context.progress);
        for (std::size_t i = 0; i < indices.size(); ++i) {
            const std::size_t frames = sounds[i]->wholeFrames();
            const std::size_t begin = std::min<std::size_t>(toFrames(segments[i].onset, rate), frames - 1);
            const std::size_t end = toFrames(segments[i].end(), rate);
            read[indices[i]] = {sounds[i], {begin, std::clamp(end, begin + 1, frames)}};
        }
        context.progress.advance();
    });
    return {std::move(read), layout, context.progress};
}

std::string paletteKeyOf(const Score& stretches, int rate, const PaletteLayout& layout) {
    std::string key =
        fmt::format("{} {} {} {} {}", rate, layout.filters, layout.bands, layout.segmentFrames, layout.byMeasure);
    for (const auto& [node, source] : stretches.sources) {
        key += fmt::format(" {}={}", toNumber(node), source.recipe.key());
    }
    for (const Tile& tile : stretches.tiles) {
        key += fmt::format(" {} {} {}", toNumber(tile.node), tile.grain.offset, tile.grain.length);
    }
    return hashOfText(key);
}

} // namespace

Score paletteStretchesOf(const Corpus& corpus, Pool pool) {
    pool.dropMissing(corpus);
    pool.requireUnits();
    const std::vector<Stretch> stretches = stretchesOf(corpus, pool);
    if (const double seconds = secondsOf(stretches); seconds > kLongestPaletteSeconds) {
        throw Error(phrase("the palette lasts {:.1f} hours, and the vocoder holds at most {}; filter the units",
                           seconds / 3600, kLongestPaletteSeconds / 3600));
    }
    Score score;
    for (const Stretch& stretch : stretches) {
        score.tiles.push_back({.unit = corpus.units().ids()[stretch.rows.front()],
                               .node = enterSource(score, corpus, stretch.node),
                               .grain = {.offset = stretch.segment.onset, .length = stretch.segment.duration}});
    }
    return score;
}

UnitId PoolPalette::unitAt(PaletteFrame place) const {
    const std::vector<Cue>& within = units[place.excerpt];
    if (within.empty()) {
        return {};
    }
    const std::int64_t centre = frameStart(place.frame) + std::int64_t{kVocoderWindow} / 2;
    const double time = static_cast<double>(centre) / palette->rate();
    return std::partition_point(within.begin(), within.end() - 1,
                                [&](const Cue& cue) { return cue.when.end() <= time; })
        ->unit;
}

std::vector<std::string> PoolPalette::notes(const VocoderSettings& settings) const {
    std::vector<std::string> all = palette->notes();
    if (settings.bands > settings.filters) {
        all.push_back(phrase("a band needs a filter, so the number of bands was lowered from {} to {}", settings.bands,
                             settings.filters));
    }
    return all;
}

PoolPalette makePalette(const Score& stretches, int rate, const PaletteLayout& layout, const MakeContext& context) {
    if (stretches.tiles.empty()) {
        throw Error(phrase("the palette is empty"));
    }
    PoolPalette made{.palette = context.memos.get<Palette>("palette", paletteKeyOf(stretches, rate, layout), [&] {
        return readPalette(stretches, rate, layout, context);
    })};
    const UnitTable& table = context.corpus.units();
    for (const std::vector<Row>& rows : unitsOfTiles(stretches, context.corpus)) {
        std::vector<Cue>& within = made.units.emplace_back();
        for (const Row row : rows) {
            within.push_back({table.segments()[row], table.ids()[row]});
        }
    }
    return made;
}

} // namespace smalti
