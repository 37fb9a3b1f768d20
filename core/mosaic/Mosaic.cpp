#include "mosaic/Mosaic.h"

#include "analysis/Describer.h"
#include "base/Parallel.h"
#include "base/Random.h"
#include "dsp/Level.h"
#include "mosaic/TileShape.h"
#include "search/Searcher.h"

namespace smalti {
namespace {

constexpr std::size_t kCandidates = 16;
/// What is left of a piece is not worth another tile if it is shorter than this.
constexpr double kShortestRest = 0.004;

/// Chooses the units for one piece of the target.
class PieceMatcher {
public:
    PieceMatcher(const Corpus& corpus, const Pool& pool, const AnalysisSignal& target, const MosaicSettings& settings)
        : units_(corpus.units()), pool_(pool), searcher_(corpus, pool, {}), target_(target), settings_(settings) {}

    /// Where the chosen unit is shorter than the piece, the rest is matched again, so there are no holes.
    [[nodiscard]] std::vector<Placement> match(Segment piece, Random random, const Progress& progress) const {
        // Only this much of a long piece is described at a time; it keeps the work linear when units are short.
        constexpr double kHorizon = 10;
        thread_local Describer describer;
        std::vector<Placement> placements;
        for (Segment rest = piece; placements.empty() || rest.duration >= kShortestRest;) {
            progress.throwIfCancelled();
            const double ahead = placements.empty() ? kHorizon : std::max(0.25, 4 * placements.back().stretch.duration);
            const Segment next{rest.onset, std::min(rest.duration, ahead)};
            const std::span<const float> samples = target_.samples(next);
            double length = next.duration;
            if (peakOf(samples) > 0) {
                const Row row = choose(describer.describe(samples), next.duration, random);
                placements.push_back(place(row, rest, placements.empty()));
                length = placements.back().stretch.duration;
            } else if (length == rest.duration) {
                break;
            }
            length = std::max(length, kShortestRest);
            rest = {rest.onset + length, rest.duration - length};
        }
        return placements;
    }

private:
    /// Lays the unit over as much of `rest` as it can cover. The fade in is taken from the sound before the unit, but
    /// only where that is in the pool too: a unit that was filtered out must not be heard, however briefly.
    [[nodiscard]] Placement place(Row row, Segment rest, bool startsPiece) const {
        const Segment unit = units_.segments()[row];
        const bool atAttack = startsPiece && settings_.segmentation.method != SegmentMethod::Fixed;
        const double fade =
            std::min({atAttack ? kAttackFade : settings_.crossfadeMs / 1000, unit.duration / 2, rest.onset});
        Placement placement{.unit = units_.ids()[row], .node = units_.nodes()[row], .offset = unit.onset};
        if (row > 0 && pool_.contains(row - 1) && units_.nodes()[row - 1] == placement.node &&
            std::abs(units_.segments()[row - 1].end() - unit.onset) < 1e-6) {
            placement.lead = std::min(fade, units_.segments()[row - 1].duration);
        } else if (!startsPiece || (!atAttack && unit.duration >= rest.duration + fade)) {
            placement.lead = fade;
            placement.offset += fade;
        }
        placement.stretch = {rest.onset, std::min(rest.duration, unit.end() - placement.offset)};
        return placement;
    }

    /// Of the units nearest in timbre, prefers those that need the least cutting and the least boost.
    Row choose(const DescriptorValues& wanted, double duration, Random& random) const {
        constexpr double kPerOctaveOfLength = 0.15;
        constexpr double kFreeBoostDb = 20;
        constexpr double kPerDbOfBoost = 0.02;
        std::vector<std::pair<double, Row>> ranked;
        for (const Match& match : searcher_.nearest(wanted, kCandidates)) {
            const double octaves =
                std::abs(std::log2((units_.segments()[match.row].duration + 1e-3) / (duration + 1e-3)));
            const double boost = wanted[Descriptor::Power] - units_.column(Descriptor::Power)[match.row];
            const double penalty = kPerOctaveOfLength * octaves + kPerDbOfBoost * std::max(0.0, boost - kFreeBoostDb);
            ranked.emplace_back((match.distance + 1e-3) * (1 + penalty), match.row);
        }
        std::sort(ranked.begin(), ranked.end());
        const double reach = std::ceil(settings_.variety / 100 * static_cast<double>(ranked.size() - 1));
        return ranked[random.below(1 + static_cast<std::size_t>(reach))].second;
    }

    const UnitTable& units_;
    const Pool& pool_;
    Searcher searcher_;
    const AnalysisSignal& target_;
    const MosaicSettings& settings_;
};

/// No gain makes a silent unit stand for a sound, so those are used only when there are no others.
void dropSilentUnits(const Corpus& corpus, Pool& pool) {
    constexpr float kInaudibleDb = -90;
    const std::span<const float> power = corpus.units().column(Descriptor::Power);
    RowMask audible(power.size());
    std::transform(power.begin(), power.end(), audible.begin(), [](float level) { return level > kInaudibleDb; });
    Pool narrowed = pool;
    narrowed.narrow(audible, "leaving out silence");
    if (!narrowed.empty()) {
        pool = std::move(narrowed);
    }
}

} // namespace

Score makeMosaic(const Corpus& corpus, Pool pool, const Sound& target, const MosaicSettings& settings,
                 SoundCache& cache, Progress& progress) {
    checkFields(settings, kMosaicFields);
    if (target.seconds() > kLongestScoreSeconds) {
        throw Error("the target is longer than the six hours that a mosaic may last");
    }
    pool.dropMissing(corpus);
    pool.requireUnits();
    dropSilentUnits(corpus, pool);

    const AnalysisSignal signal(target);
    Segmentation cut = settings.segmentation;
    if (cut.method == SegmentMethod::Markers && target.markers.empty()) {
        cut.method = SegmentMethod::Onset;
    }
    const std::vector<Segment> pieces = segment(signal, cut, progress);
    const PieceMatcher matcher(corpus, pool, signal, settings);
    std::vector<Placement> placements;
    progress.begin(pieces.size());
    parallelInOrder(pieces.size(), [&](std::size_t i) -> std::function<void()> {
        // Each piece has its own stream of numbers, so the choices do not depend on the threads.
        return [&, matched = matcher.match(pieces[i], Random(settings.seed * 0x9E3779B97F4A7C15 + i), progress)] {
            placements.insert(placements.end(), matched.begin(), matched.end());
            progress.advance();
        };
    });

    Score score{.rate = target.rate, .seconds = target.seconds(), .tiles = std::vector<Tile>(placements.size())};
    std::map<NodeId, std::vector<std::size_t>> byNode;
    for (std::size_t i = 0; i < placements.size(); ++i) {
        byNode[placements[i].node].push_back(i);
    }
    std::vector<NodeId> nodes;
    for (const auto& [node, indices] : byNode) {
        nodes.push_back(node);
        score.sources[node] = {corpus.node(node).name, recipeOf(corpus, node).key()};
    }
    progress.begin(nodes.size());
    parallelFor(nodes.size(), [&](std::size_t n) {
        progress.throwIfCancelled();
        const SharedSound source = cache.get(recipeOf(corpus, nodes[n]), SoundCache::kOwnRate, progress);
        for (const std::size_t i : byNode.at(nodes[n])) {
            score.tiles[i] = shapeTile(placements[i], *source, signal, settings);
        }
        progress.advance();
    });
    return score;
}

} // namespace smalti
