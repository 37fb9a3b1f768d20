#include "core/tools/mosaic/harmony/Run.h"

#include "core/score/Sources.h"

namespace smalti {

Tile tileOf(const Run& run) {
    const BankStretch& stretch = *run.lead.stretch;
    const double rate = stretch.sound->rate;
    const double ratio = run.lead.ratio;
    const auto centre = static_cast<double>(run.lead.centre);
    // In samples of the output, before and after the centre of the first frame.
    const double room = std::floor(centre / ratio);
    const double before = std::min({room, double{kHarmonyHop}, static_cast<double>(run.firstFrame * kHarmonyHop)});
    const auto wantedAfter = static_cast<double>(run.gains.size() * kHarmonyHop);
    const double after =
        std::min(wantedAfter, std::floor((static_cast<double>(stretch.samples.size()) - centre) / ratio));

    Grain grain = plainGrain((static_cast<double>(stretch.start) + std::round(centre - before * ratio)) / rate,
                             (before + after) / rate);
    grain.transposition = ratio;
    if (before == kHarmonyHop) {
        grain.fadeIn = kHarmonyHop / rate;
    } else if (before == room) {
        constexpr double kAheadOfTheAttack = 0.0007; // where a unit was cut at one
        grain.fadeIn = std::min(grain.fadeIn, kAheadOfTheAttack);
    }
    if (after == wantedAfter) {
        grain.fadeOut = kHarmonyHop / rate;
    }
    grain.gain = std::ranges::max(run.gains);
    for (std::size_t i = 0; i < run.gains.size() && run.gains.size() > 1 && grain.gain > 0; ++i) {
        const double time = (before + static_cast<double>(i * kHarmonyHop)) / rate;
        grain.envelope.push_back(roundedPoint(time, run.gains[i] / grain.gain));
    }
    return {.unit = stretch.unitAt(run.lead.centre),
            .node = stretch.node,
            .time = (static_cast<double>(run.firstFrame * kHarmonyHop) - before) / rate,
            .grain = std::move(grain),
            .layer = run.layer};
}

void addRun(Score& score, const Run& run, const FrameBank& bank) {
    Tile tile = tileOf(run);
    if (tile.grain.gain > 0 && tile.grain.length > 0) {
        tile.node = enterSource(score, tile.node, bank.sourceOf(tile.node));
        score.tiles.push_back(std::move(tile));
    }
}

} // namespace smalti
