#include "core/tools/mosaic/harmony/Harmony.h"

#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/corpus/filter/UnitChoices.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/TileEdits.h"
#include "core/tools/mosaic/harmony/Polish.h"
#include "core/tools/mosaic/harmony/Pursuit.h"
#include "core/tools/mosaic/units/UnitMosaic.h"

#include <fmt/format.h>

namespace smalti {
namespace {

/// The target's own where that is a usual one, so that the fit is of the very samples that will be rendered.
int harmonyRateFor(int rate) {
    constexpr int kVideoRate = 48'000;
    return rate % kVideoRate == 0 ? kVideoRate : kAnalysisRate;
}

/// About 77 dB under the target's strongest band.
float floorUnder(const MonoView& target, int rate) {
    constexpr float kDepth = 2e-8F;
    constexpr float kLeastFloor = 1e-18F;
    FrameSpectra spectra(rate);
    float strongest = 0;
    for (std::int64_t centre = 0; centre < target.size() + kHarmonyHop; centre += kHarmonyHop) {
        strongest =
            std::max(strongest, spectra.fitted(spectra.wantedPowersAt(target, centre)).tail<kFittedBands>().maxCoeff());
    }
    return std::max(kLeastFloor, strongest * kDepth);
}

std::vector<Run> pursue(const MosaicWork& work, const FrameBank& bank, const MonoView& target, float floor,
                        std::vector<std::string>& notes) {
    Pursuit pursuit(bank, work.settings, floor);
    FrameSpectra spectra(bank.rate());
    std::vector<Run> runs;
    const std::int64_t frames = target.size() / kHarmonyHop + 1;
    work.progress.begin(frames);
    for (std::int64_t frame = 0; frame < frames; ++frame) {
        work.progress.throwIfCancelled();
        std::ranges::move(pursuit.step(frame, spectra.wantedPowersAt(target, frame * kHarmonyHop)),
                          std::back_inserter(runs));
        work.progress.advance();
    }
    std::ranges::move(pursuit.finish(), std::back_inserter(runs));
    if (pursuit.repeated()) {
        notes.push_back(phrase("too few units suit the target, so some come again sooner than was asked"));
    }
    return runs;
}

/// Calls `use` with a mosaic of units whose target is the tile's own sound, and with the tile as it lies in that.
template <typename Use>
auto withTileAsTarget(const MosaicWork& work, const Recipe& source, const Tile& tile, const Use& use) {
    const SharedSound sound =
        work.cache.around(source, kAnalysisRate, {tile.grain.offset, tile.grain.reach()}, work.progress);
    const Sound heard = soundOfGrain(*sound, tile.grain, kAnalysisRate);
    const MosaicSettings settings{.followPitch = 100};
    return use(MosaicWork{work.corpus, work.pool, {heard}, settings, work.cache, work.progress},
               Tile{.unit = tile.unit, .grain = {.length = tile.grain.length}});
}

} // namespace

std::shared_ptr<const FrameBank> bankOf(const Corpus& corpus, const Pool& pool, int rate, SoundCache& cache,
                                        Memos* memos, Progress& progress) {
    const auto make = [&] { return FrameBank(corpus, pool, cache, rate, progress); };
    if (memos == nullptr) {
        return std::make_shared<const FrameBank>(make());
    }
    // The bank also keeps the sounds' names, which the pool's identity leaves out.
    std::string key = fmt::format("{} {}", rate, identityOf(corpus, pool));
    NodeId last{};
    for (const Row row : pool.rows()) {
        if (const NodeId node = corpus.units().nodes()[row]; std::exchange(last, node) != node) {
            key += '\n' + corpus.node(node).name;
        }
    }
    return memos->get<FrameBank>("harmony", hashOfText(key), make);
}

Score makeHarmony(const MosaicWork& work, std::vector<std::string>& notes) {
    const Sound& sound = work.target.sound;
    const int rate = harmonyRateFor(sound.rate);
    const std::shared_ptr<const FrameBank> bank =
        bankOf(work.corpus, work.pool, rate, work.cache, work.memos, work.progress);
    if (bank->isSample()) {
        notes.push_back(phrase("the pool is so long that harmony draws on {} minutes of it, taken by chance",
                               FrameBank::kSampleSeconds / 60));
    }
    const Samples mono = resample(mixToMono(sound), sound.rate, rate);
    const MonoView target{mono, mono};
    const float floor = floorUnder(target, rate);
    std::vector<Run> runs = pursue(work, *bank, target, floor, notes);
    polishGains(runs, target, rate, floor, work.progress);

    Score score{.rate = sound.rate, .seconds = sound.seconds()};
    for (const Run& run : runs) {
        addRun(score, run, *bank);
    }
    endTilesAt(score, score.seconds);
    tidy(score);
    return score;
}

std::vector<Match> alternativeStretches(const MosaicWork& work, const Tile& tile, std::size_t count) {
    const std::optional<Row> row = work.corpus.units().rowOf(tile.unit);
    if (!row) {
        return alternativeUnits(work, tile, count); // its sound has been cut again, or removed
    }
    return withTileAsTarget(
        work, recipeOf(work.corpus, work.corpus.units().nodes()[*row]), tile,
        [count](const MosaicWork& with, const Tile& own) { return alternativeUnits(with, own, count); });
}

void swapStretch(const MosaicWork& work, Score& score, std::size_t tile, Row unit) {
    const Tile old = score.tiles.at(tile);
    const Recipe source = located(work.corpus, score.sources.at(old.node).recipe, old.node);
    withTileAsTarget(work, source, old, [&](const MosaicWork& with, const Tile& own) {
        score.tiles[tile] = own;
        swapUnit(with, score, tile, unit);
    });
    score.tiles[tile].time += old.time;
    score.tiles[tile].layer = old.layer;
    score.tiles[tile].locked = old.locked;
}

} // namespace smalti
