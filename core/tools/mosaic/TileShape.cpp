#include "core/tools/mosaic/TileShape.h"

#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <map>

namespace smalti {
namespace {

/// Short enough to keep an attack, and long enough to hide a cut in the middle of a bass note.
constexpr double kAttackFade = 0.002;
constexpr double kMostBoostDb = 40;
/// How far the envelope may lift a tile above its overall gain, which keeps a unit's noise floor down.
constexpr double kMostSwellDb = 18;
constexpr double kLevelStep = 0.025;

double gainToMatch(std::span<const float> wanted, std::span<const float> offered, double mostDb) {
    const double wantedPower = meanSquare(wanted);
    return wantedPower > 0 ? std::sqrt(wantedPower / std::max(meanSquare(offered), wantedPower * dbToPower(-mostDb)))
                           : 0;
}

std::vector<double> followedGains(const AnalysisSignal& source, Segment stretch, const AnalysisSignal& target,
                                  bool steady) {
    const double gain = gainToMatch(target.samples(stretch), source.samples(), kMostBoostDb);
    const auto steps = static_cast<std::size_t>(std::lround(stretch.duration / kLevelStep));
    if (steady || gain == 0 || steps < 2) {
        return {gain};
    }
    const double step = stretch.duration / static_cast<double>(steps);
    std::vector<double> gains;
    for (std::size_t i = 0; i < steps; ++i) {
        // Each level is measured over two steps, so that the curve does not ride the cycles of a low note.
        const double middle = (static_cast<double>(i) + 0.5) * step;
        const double from = std::max(0.0, middle - step);
        const double length = std::min(stretch.duration, middle + step) - from;
        gains.push_back(gainToMatch(target.samples({stretch.onset + from, length}), source.samples({from, length}),
                                    20 * std::log10(gain) + kMostSwellDb));
    }
    return gains;
}

/// Keeps a Score's text short.
GainPoint roundedPoint(double time, double gain) {
    return {std::round(time * 1e4) / 1e4, std::round(gain * 1e5) / 1e5};
}

void appendToRun(Tile& run, const Tile& next) {
    Grain& grain = run.grain;
    const double gain = std::max({grain.gain, next.grain.gain, 1e-9});
    const auto pointsOf = [gain](const Grain& own, double shift) {
        std::vector<GainPoint> points =
            own.envelope.empty() ? std::vector<GainPoint>{{own.length / 2, 1}} : own.envelope;
        for (GainPoint& point : points) {
            point = roundedPoint(point.time + shift, point.gain * own.gain / gain);
        }
        return points;
    };
    if (gain != grain.gain || grain.envelope.empty()) {
        grain.envelope = pointsOf(grain, 0);
    }
    for (const GainPoint& point : pointsOf(next.grain, next.time - run.time)) {
        grain.envelope.push_back({std::max(point.time, grain.envelope.back().time), point.gain});
    }
    grain.gain = gain;
    grain.length = next.time + next.grain.length - run.time;
    grain.fadeOut = next.grain.fadeOut;
}

} // namespace

Placement Placer::place(Row row, Segment rest, bool startsPiece, double pitch) const {
    const Segment unit = units.segments()[row];
    Placement placement{.row = row, .offset = unit.onset};
    if (const double own = units.column(Descriptor::Pitch)[row]; own > 0 && pitch > 0) {
        const double octaves = std::log2(pitch / own);
        placement.transposition = std::exp2((octaves - std::trunc(octaves * 0.99)) * settings.followPitch / 100);
    }
    const double pace = placement.transposition;
    const bool atAttack = startsPiece && settings.segmentation.method != SegmentMethod::Fixed;
    const double fade = std::min({atAttack && settings.continuity == 0 ? kAttackFade : settings.crossfadeMs / 1000,
                                  unit.duration / pace / 2, rest.onset});
    // The fade in is taken from the sound before the unit only where that is in the pool too: a unit that was filtered
    // out must not be heard, however briefly.
    if (const std::optional<Row> before = order.predecessor(row); before && pool.contains(*before)) {
        placement.lead = std::min(fade, units.segments()[*before].duration / pace);
    } else if (!startsPiece || (!atAttack && unit.duration / pace >= rest.duration + fade)) {
        placement.lead = fade;
        placement.offset += fade * pace;
    }
    placement.stretch = {rest.onset,
                         std::min(rest.duration * settings.gate / 100, (unit.end() - placement.offset) / pace)};
    return placement;
}

Grain shapeGrain(const Placement& placement, const Sound& source, const AnalysisSignal& target,
                 const MosaicSettings& settings) {
    const Segment stretch = placement.stretch;
    const double lead = placement.lead;
    const bool gated = settings.gate < 100;
    Grain grain{.offset = std::max(0.0, placement.offset - lead * placement.transposition),
                .length = lead + stretch.duration,
                .fadeIn = std::max(lead, std::min(kAttackFade, stretch.duration / 2)),
                .fadeOut = gated ? stretch.duration / 2 : std::min(settings.crossfadeMs / 1000, stretch.duration / 2),
                .transposition = placement.transposition};
    std::vector<double> gains = placement.gains;
    if (gains.empty()) {
        const AnalysisSignal heard(transposed(
            excerpt(source, placement.offset, stretch.duration * placement.transposition), placement.transposition));
        gains = followedGains(heard, stretch, target, gated);
    }
    for (double& gain : gains) {
        gain = std::pow(gain, settings.followLevel / 100);
    }
    const auto [least, most] = std::minmax_element(gains.begin(), gains.end());
    grain.gain = *most;
    for (std::size_t i = 0; i < gains.size() && *least < *most; ++i) {
        grain.envelope.push_back(
            roundedPoint(lead + (static_cast<double>(i) + 0.5) * stretch.duration / static_cast<double>(gains.size()),
                         gains[i] / *most));
    }
    return grain;
}

std::vector<Tile> joinRuns(const std::vector<Tile>& tiles, const std::vector<Placement>& placements,
                           const Placer& placer) {
    // With continuity, a run may drift a little against the target rather than be cut.
    const double mostDrift = 0.001 + 0.03 * placer.settings.continuity / 100;
    std::vector<Tile> joined;
    std::map<int, std::pair<std::size_t, const Placement*>>
        open; // for each layer, its latest run and that run's last part
    for (std::size_t i = 0; i < tiles.size(); ++i) {
        const Placement& placement = placements[i];
        auto& [index, last] = open[placement.layer];
        bool follows = last != nullptr && placer.order.successor(last->row) == placement.row &&
                       last->transposition == placement.transposition &&
                       std::abs(last->stretch.end() - placement.stretch.onset) < 1e-4;
        if (follows) {
            const Tile& run = joined[index];
            const auto reached = [&](double time) {
                return run.grain.offset + (time - run.time) * placement.transposition;
            };
            follows = std::abs(reached(placement.stretch.onset) - placer.units.segments()[placement.row].onset) <=
                          mostDrift &&
                      reached(placement.stretch.end()) <= placer.units.segments()[placement.row].end() + 5e-5;
        }
        if (follows) {
            appendToRun(joined[index], tiles[i]);
        } else {
            index = joined.size();
            joined.push_back(tiles[i]);
        }
        last = &placement;
    }
    return joined;
}

} // namespace smalti
