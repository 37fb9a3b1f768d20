#include "Bench.h"

#include "corpus/Import.h"
#include "editing/TreeEdits.h"
#include "mosaic/Mosaic.h"
#include "score/Render.h"

#include <fmt/core.h>

namespace smalti::bench {
namespace {

constexpr Segmentation kTenths{.method = SegmentMethod::Fixed};

/// The demo sounds and as many transpositions as it takes. Unlike realUnits, it can be played.
Corpus playableUnits(std::size_t count) {
    Corpus corpus;
    Progress progress;
    std::vector<NewSound> sounds;
    importSounds(corpus, std::array{std::filesystem::path(SMALTI_DEMO_SOUNDS)}, {kTenths}, progress,
                 [&](NewSound sound) { sounds.push_back(std::move(sound)); });
    corpus.apply(addSounds(corpus, std::move(sounds)));
    std::vector<NodeId> originals(corpus.nodes().size());
    std::transform(corpus.nodes().begin(), corpus.nodes().end(), originals.begin(), std::mem_fn(&Node::id));
    SoundCache cache;
    for (int step = 1; corpus.units().size() < count; ++step) {
        const double semitones = (step % 2 == 0 ? step : -step - 1) * 0.4;
        corpus.apply(addVariants({corpus, cache, progress}, originals,
                                 {.transpositions = {std::exp2(semitones / 12)}, .afresh = kTenths}));
    }
    return corpus;
}

} // namespace

void benchMosaic() {
    const Corpus corpus = playableUnits(100'000);
    const Pool pool = poolWhere(corpus, "");
    const Sound target = minuteOfTarget();
    for (const auto& [preset, limit] : {std::pair("default", 1), {"close", 15}}) {
        const MosaicSettings settings = mosaicPreset(preset, kTenths);
        const auto make = [&](SoundCache& cache) {
            Progress progress;
            std::vector<std::string> notes;
            const Score score = makeMosaic({corpus, pool, {target}, settings, cache, progress}, notes);
            renderScore(score, corpus, cache, score.rate, progress);
        };
        SoundCache kept;
        make(kept);
        const auto cold = [&] {
            SoundCache empty;
            make(empty);
        };
        const std::vector<double> seconds = race(3, {cold, [&] { make(kept); }});
        fmt::print("{} mosaic of 60 s over {} units, matched and rendered: {:.2f} s, or {:.2f} s with the sounds "
                   "already read (target {} s)\n",
                   preset, corpus.units().size(), seconds[0], seconds[1], limit);
    }
}

} // namespace smalti::bench
