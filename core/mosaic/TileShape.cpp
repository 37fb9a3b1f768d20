#include "mosaic/TileShape.h"

#include "dsp/Level.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr double kMostBoostDb = 40;
/// How far the envelope may lift a tile above its overall gain, which keeps a unit's noise floor down.
constexpr double kMostSwellDb = 18;
constexpr double kLevelStep = 0.025;

double gainToMatch(std::span<const float> wanted, std::span<const float> offered, double mostDb) {
    const double wantedPower = meanSquare(wanted);
    return wantedPower > 0 ? std::sqrt(wantedPower / std::max(meanSquare(offered), wantedPower * dbToPower(-mostDb)))
                           : 0;
}

void followLevel(Grain& grain, double lead, const AnalysisSignal& source, Segment stretch, const AnalysisSignal& target,
                 double amount) {
    const double gain = gainToMatch(target.samples(stretch), source.samples(), kMostBoostDb);
    grain.gain = std::pow(gain, amount);
    const auto steps = static_cast<std::size_t>(std::lround(stretch.duration / kLevelStep));
    if (amount == 0 || gain == 0 || steps < 2) {
        return;
    }
    const double step = stretch.duration / static_cast<double>(steps);
    const double mostDb = 20 * std::log10(gain) + kMostSwellDb;
    for (std::size_t i = 0; i < steps; ++i) {
        // Each level is measured over two steps, so that the curve does not ride the cycles of a low note.
        const double middle = (static_cast<double>(i) + 0.5) * step;
        const double from = std::max(0.0, middle - step);
        const double length = std::min(stretch.duration, middle + step) - from;
        const double local =
            gainToMatch(target.samples({stretch.onset + from, length}), source.samples({from, length}), mostDb);
        constexpr double kPrecision = 1e4; // keeps a Score's text short
        grain.envelope.push_back({.time = std::round((lead + middle) * kPrecision) / kPrecision,
                                  .gain = std::round(std::pow(local / gain, amount) * kPrecision) / kPrecision});
    }
}

} // namespace

Tile shapeTile(const Placement& placement, const Sound& source, const AnalysisSignal& target,
               const MosaicSettings& settings) {
    const Segment stretch = placement.stretch;
    const double lead = placement.lead;
    Tile tile{.unit = placement.unit,
              .node = placement.node,
              .time = stretch.onset - lead,
              .grain = {.offset = placement.offset - lead,
                        .length = lead + stretch.duration,
                        .fadeIn = std::max(lead, std::min(kAttackFade, stretch.duration / 2)),
                        .fadeOut = std::min(settings.crossfadeMs / 1000, stretch.duration / 2)}};
    const AnalysisSignal heard(excerpt(source, placement.offset, stretch.duration));
    followLevel(tile.grain, lead, heard, stretch, target, settings.followLevel / 100);
    return tile;
}

} // namespace smalti
