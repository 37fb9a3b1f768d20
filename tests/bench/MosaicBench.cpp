#include "tests/bench/Bench.h"

#include "core/score/Render.h"
#include "core/tools/mosaic/Mosaic.h"

#include <fmt/format.h>

namespace smalti::bench {

void benchMosaic() {
    const Corpus corpus = playableUnits(100'000);
    const Pool pool = poolWhere(corpus, "");
    const Sound target = minuteOfTarget();
    for (const auto& [preset, limit] : {std::pair("default", 1), {"close", 4}}) {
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
                   "already read {}\n",
                   preset, corpus.units().size(), seconds[0], seconds[1], atMost(preset, seconds[0], limit, "s"));
    }
}

} // namespace smalti::bench
