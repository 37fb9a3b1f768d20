#include "core/tools/mosaic/units/TileShape.h"

#include "core/audio/dsp/AttackFade.h"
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
    if (wantedPower <= 0) {
        return 0;
    }
    const double offeredPower = std::max(meanSquare(offered), wantedPower * dbToPower(-mostDb));
    return std::sqrt(wantedPower / offeredPower);
}

/// The gains that give `source` the target's level at even steps through the stretch; only one if it is to be `steady`.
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

/// `gains` lie at even steps through that part of the grain, and are heeded by `percent`.
void setGains(Grain& grain, std::vector<double> gains, Segment part, double percent) {
    for (double& gain : gains) {
        gain = std::pow(gain, percent / 100);
    }
    const auto [least, most] = std::minmax_element(gains.begin(), gains.end());
    grain.gain = *most;
    if (*least < *most) {
        for (std::size_t i = 0; i < gains.size(); ++i) {
            const double middle = (static_cast<double>(i) + 0.5) * part.duration / static_cast<double>(gains.size());
            grain.envelope.push_back(roundedPoint(part.onset + middle, gains[i] / *most));
        }
    }
}

/// Whether `next` plays the unit after `last`, at the same rate and straight after it.
bool followsOn(const Placement& last, const Placement& next, const UnitOrder& order) {
    constexpr double kLargestGap = 1e-4;
    return order.successor(last.row) == next.row && last.transposition == next.transposition &&
           std::abs(last.stretch.end() - next.stretch.onset) < kLargestGap;
}

/// Whether `run`, if it just played on, would come to the next unit in time, and not get past that unit's end.
bool staysInStep(const Tile& run, const Placement& next, const Placer& placer) {
    // With continuity, a run may drift a little against the target rather than be cut.
    const double mostDrift = 0.001 + 0.03 * placer.settings.continuity / 100;
    constexpr double kMostOverrun = 5e-5; // two samples
    const Segment unit = placer.units.segments()[next.row];
    const auto reachedAt = [&](double time) { return run.grain.offset + (time - run.time) * next.transposition; };
    return std::abs(reachedAt(next.stretch.onset) - unit.onset) <= mostDrift &&
           reachedAt(next.stretch.end()) <= unit.end() + kMostOverrun;
}

/// Lengthens the run by the next tile. The two envelopes become one, under the larger of the two gains.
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

Placement Placer::place(Row row, Segment rest, bool startsSegment, double pitch) const {
    const Segment unit = units.segments()[row];
    Placement placement{.row = row, .offset = unit.onset};
    if (const double own = units.column(Descriptor::Pitch)[row]; own > 0 && pitch > 0) {
        const double octaves = std::log2(pitch / own);
        // Whole octaves are left out, but an interval of just about one octave stays as it is.
        const double withinAnOctave = octaves - std::trunc(octaves * 0.99);
        placement.transposition = std::exp2(withinAnOctave * settings.followPitch / 100);
    }
    const double pace = placement.transposition;
    const bool atAttack = startsSegment && settings.segmentation.method != SegmentMethod::Fixed;
    const double wantedFade = atAttack && settings.continuity == 0 ? kAttackFade : settings.crossfadeMs / 1000;
    const double heardLength = unit.duration / pace;
    const double fade = std::min({wantedFade, heardLength / 2, rest.onset});
    // The fade in is taken from the sound before the unit only where that is in the pool too: a unit that was filtered
    // out must not be heard, however briefly.
    if (const std::optional<Row> before = order.predecessor(row); before && pool.contains(*before)) {
        placement.lead = std::min(fade, units.segments()[*before].duration / pace);
    } else if (!startsSegment || (!atAttack && heardLength >= rest.duration + fade)) {
        // Or else from the unit's own start, where that costs no attack and leaves no new hole.
        placement.lead = fade;
        placement.offset += fade * pace;
    }
    const double wantedLength = rest.duration * settings.gate / 100;
    const double lengthLeft = (unit.end() - placement.offset) / pace;
    placement.stretch = {rest.onset, std::min(wantedLength, lengthLeft)};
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
    setGains(grain, gains, {lead, stretch.duration}, settings.followLevel);
    return lead > 0 ? grain : sparingTheAttack(grain, source);
}

void followLevel(Grain& grain, const Sound& source, double time, const AnalysisSignal& target, double percent) {
    Grain unfaded = grain;
    unfaded.fadeIn = unfaded.fadeOut = 0;
    const AnalysisSignal heard(soundOfGrain(source, unfaded, kAnalysisRate));
    setGains(grain, followedGains(heard, {time, grain.length}, target, false), {0, grain.length}, percent);
}

std::vector<Tile> joinRuns(const std::vector<Tile>& tiles, const std::vector<Placement>& placements,
                           const Placer& placer) {
    struct OpenRun {
        std::size_t index = 0; ///< among the joined tiles
        const Placement* last = nullptr;
    };
    std::vector<Tile> joined;
    std::map<int, OpenRun> latestOfLayer;
    for (std::size_t i = 0; i < tiles.size(); ++i) {
        const Placement& placement = placements[i];
        auto& [index, last] = latestOfLayer[placement.layer];
        if (last != nullptr && followsOn(*last, placement, placer.order) &&
            staysInStep(joined[index], placement, placer)) {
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
