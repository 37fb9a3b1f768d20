#include "core/tools/mosaic/Mosaic.h"

#include "core/audio/dsp/Level.h"
#include "core/base/Translation.h"
#include "core/tools/mosaic/harmony/Harmony.h"
#include "core/tools/mosaic/melody/Melody.h"
#include "core/tools/mosaic/units/UnitMosaic.h"

namespace smalti {
namespace {

/// The seam between the mosaic and its methods. Each is given a pool that can be heard.
struct MethodEntry {
    Score (*make)(const MosaicWork&, std::vector<std::string>& notes);
    std::vector<Match> (*alternatives)(const MosaicWork&, const Tile&, std::size_t count);
    void (*swap)(const MosaicWork&, Score&, std::size_t tile, Row unit);
    std::vector<std::string_view> parameters;
};

const MethodEntry& entryOf(MosaicMethod method) {
    static const std::array<MethodEntry, kMosaicMethodNames.size()> entries{{
        {makeUnitMosaic,
         alternativeUnits,
         swapUnit,
         {kFollowLevel.key, kVariety.key, kContinuity.key, kLayers.key, kFollowPitch.key, kNoRepeats.key, kGate.key,
          kCrossfade.key}},
        {makeHarmony,
         alternativeStretches,
         swapStretch,
         {kLayers.key, kStickiness.key, kTransposeRange.key, kNoRepeats.key, kVariety.key}},
        {makeMelody,
         alternativeNotes,
         swapNote,
         {kTuning.key, kLayers.key, kVariety.key, kTonic.key, kFollowLevel.key, kNoRepeats.key, kCrossfade.key}},
    }};
    return entries.at(static_cast<std::size_t>(method));
}

/// Calls `use` with the work's method, and with the work on the units that can be heard.
template <typename Use>
auto withMethod(const MosaicWork& work, const Use& use) {
    checkFields(work.settings, kMosaicFields);
    const Pool pool = audiblePool(work.corpus, work.pool);
    return use(entryOf(work.settings.chosenMethod()),
               MosaicWork{work.corpus, pool, work.target, work.settings, work.cache, work.progress, work.memos});
}

} // namespace

Pool audiblePool(const Corpus& corpus, Pool pool) {
    constexpr float kInaudibleDb = -90;
    pool.dropMissing(corpus);
    pool.requireUnits();
    const std::span<const float> power = corpus.units().column(Descriptor::Power);
    RowMask audible(power.size());
    std::transform(power.begin(), power.end(), audible.begin(), [](float level) { return level > kInaudibleDb; });
    Pool narrowed = pool;
    narrowed.narrow(audible, phrase("leaving out silence"));
    return narrowed.empty() ? pool : narrowed;
}

Score makeMosaic(const MosaicWork& work, std::vector<std::string>& notes) {
    if (work.target.sound.seconds() > kLongestScoreSeconds) {
        throw Error(phrase("the target is longer than the six hours that a mosaic may last"));
    }
    Score score =
        withMethod(work, [&](const MethodEntry& method, const MosaicWork& with) { return method.make(with, notes); });
    if (std::ranges::all_of(work.target.sound.channels, [](const Samples& channel) { return peakOf(channel) == 0; })) {
        notes = {phrase("the target is silent")};
    }
    return score;
}

std::vector<Match> alternativesFor(const MosaicWork& work, const Tile& tile, std::size_t count) {
    return withMethod(work, [&](const MethodEntry& method, const MosaicWork& with) {
        return method.alternatives(with, tile, count);
    });
}

void swapTile(const MosaicWork& work, Score& score, std::size_t tile, Row unit) {
    const std::optional<Aim> aim = score.tiles.at(tile).grain.aim;
    const std::size_t before = score.tiles.size();
    withMethod(work, [&](const MethodEntry& method, const MosaicWork& with) { method.swap(with, score, tile, unit); });
    score.tiles[tile].grain.aim = aim;
    for (Tile& added : std::span(score.tiles).subspan(before)) {
        added.grain.aim = aim;
    }
}

std::span<const std::string_view> parametersOf(MosaicMethod method) {
    return entryOf(method).parameters;
}

} // namespace smalti
