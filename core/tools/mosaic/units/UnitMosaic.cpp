#include "core/tools/mosaic/units/UnitMosaic.h"

#include "core/audio/analysis/Describer.h"
#include "core/audio/dsp/Level.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/units/Layering.h"
#include "core/tools/mosaic/units/Phrase.h"
#include "core/tools/mosaic/units/Preference.h"

namespace smalti {
namespace {

/// What is left of a segment is not worth another tile if it is shorter than this.
constexpr double kShortestRest = 0.004;
/// Only this much of a long segment is described at a time; it keeps the work linear when units are short.
constexpr double kHorizon = 10;
constexpr std::size_t kPlainCandidates = 16;
constexpr std::size_t kCandidatesForPreference = 48;
/// Layering compares frame by frame, which the mean descriptors foretell only roughly.
constexpr std::size_t kCandidatesForLayers = 300;
constexpr std::size_t kCandidatesForPhrases = 24;

Segment onlyFirst(double seconds, Segment stretch) {
    return {stretch.onset, std::min(stretch.duration, seconds)};
}

Segment withoutFirst(double seconds, Segment stretch) {
    return {stretch.onset + seconds, stretch.duration - seconds};
}

bool usesLayers(const MosaicSettings& settings) {
    return settings.layers > 0 && settings.followPitch == 0;
}

/// Layers and phrases have costs of their own, and a search of the user's is left in its order.
bool usesPreference(const MosaicSettings& settings) {
    return !usesLayers(settings) && settings.continuity == 0 && settings.stages.empty();
}

std::size_t candidateCount(const MosaicSettings& settings) {
    if (usesLayers(settings)) {
        return kCandidatesForLayers;
    }
    return (usesPreference(settings) ? kCandidatesForPreference : kPlainCandidates) +
           static_cast<std::size_t>(settings.noRepeats);
}

Search searchOf(const MosaicSettings& settings) {
    Search stages = settings.stages.empty()
                        ? parseSearch("rank\nlimit count=" + std::to_string(candidateCount(settings)) + "\nby-fit")
                        : settings.stages;
    if (settings.noRepeats > 0) {
        stages.push_back(parseStage("no-repeats within=" + std::to_string(std::lround(settings.noRepeats))));
    }
    return stages;
}

class MosaicMaker {
public:
    explicit MosaicMaker(const MosaicWork& work)
        : work_(work), settings_(work.settings), pool_(work.pool), signal_(work.target.signal()),
          runner_(work.corpus, pool_, searchOf(settings_), settings_.seed, work.progress),
          placer_{work.corpus.units(), pool_, runner_.order(), settings_}, random_(~settings_.seed) {
        if (usesPreference(settings_)) {
            preference_.emplace(work.corpus);
        }
    }

    Score make(std::vector<Segment> segments, std::vector<std::string>& notes) {
        std::erase_if(segments, [&](Segment each) { return isSilent(each); });
        std::vector<Target> targets(segments.size());
        parallelFor(segments.size(), [&](std::size_t i) { targets[i] = targetAt(onlyFirst(kHorizon, segments[i])); });
        linkTargets(targets);
        runner_.survey(targets);
        if (usesLayers(settings_)) {
            layerer_.emplace(work_.corpus, placer_, signal_, work_.cache, work_.progress);
        }
        const std::vector<std::optional<Match>> settled = settleFirstUnits(targets);
        work_.progress.begin(segments.size());
        for (std::size_t i = 0; i < segments.size(); ++i) {
            cover(segments[i], targets[i], settled[i]);
            work_.progress.advance();
        }
        std::ranges::copy(runner_.notes(), std::back_inserter(notes));
        Score score{.rate = work_.target.sound.rate, .seconds = work_.target.sound.seconds()};
        score.tiles = joinRuns(shapeAll(score), placements_, placer_);
        tidy(score);
        return score;
    }

    std::vector<Match> alternatives(const Tile& tile, std::size_t count) {
        const Target target = targetAt(stretchOf(tile));
        const Found found = runner_.search(target, std::max(count + 1, preference_ ? kCandidatesForPreference : 0));
        found.requireMatches();
        std::vector<Match> matches = found.matches;
        if (preference_) {
            preference_->reorder(matches, target);
        }
        std::erase_if(matches, [&](const Match& match) { return match.unit == tile.unit; });
        matches.resize(std::min(matches.size(), count));
        return matches;
    }

    void swapIn(Score& score, std::size_t index, Row row) {
        const Tile old = score.tiles.at(index);
        const Segment stretch = stretchOf(old);
        const Segment beforeGating{stretch.onset, stretch.duration * 100 / settings_.gate};
        const double pitch = targetAt(stretch).descriptors[Descriptor::Pitch];
        placements_ = {placer_.place(row, beforeGating, true, pitch)};
        Tile tile = shapeAll(score).front();
        tile.layer = old.layer;
        tile.locked = old.locked;
        tile.grain.gain *= old.layer > 0 ? 0.5 : 1; // it is one of several
        score.tiles[index] = tile;
    }

private:
    /// The part of the target that a tile stands for, which is all but its fade in.
    static Segment stretchOf(const Tile& tile) {
        const double lead = tile.time > 0 ? std::min(tile.grain.fadeIn, tile.grain.length / 2) : 0;
        return {tile.time + lead, tile.grain.length - lead};
    }

    [[nodiscard]] bool isSilent(Segment stretch) const { return peakOf(signal_.samples(stretch)) == 0; }

    [[nodiscard]] Target targetAt(Segment stretch) const {
        work_.progress.throwIfCancelled();
        Target target{.descriptors = describeSegment(signal_, stretch, described_),
                      .duration = stretch.duration,
                      .transposition = 1,
                      .effect = "",
                      .fileHash = work_.target.fileHash};
        if (const Node* node = work_.corpus.findNode(work_.target.node.value_or(NodeId{}))) {
            placeTarget(target, *node);
            const Segment middle{stretch.onset + stretch.duration / 2, 0.001};
            if (const std::vector<Row> own = runner_.order().under(node->id, middle); !own.empty()) {
                target.tag = work_.corpus.units().tags()[own.front()].first();
            }
        }
        return target;
    }

    /// The search's candidates, with their distances made to rise in its order and then shaken by the variety.
    std::vector<Match> candidatesFor(const Target& target) {
        Found found = runner_.search(target, candidateCount(settings_));
        found.requireMatches();
        if (preference_) {
            preference_->reorder(found.matches, target);
        }
        std::vector<float> distances(found.matches.size());
        std::transform(found.matches.begin(), found.matches.end(), distances.begin(), std::mem_fn(&Match::distance));
        std::sort(distances.begin(), distances.end());
        // At full variety, the shake is twice the distance of the last of the usual candidates.
        const float usualDistance = distances[std::min(distances.size(), kPlainCandidates) - 1];
        const double shake = settings_.variety / 100 * 2 * usualDistance;
        for (std::size_t i = 0; i < distances.size(); ++i) {
            found.matches[i].distance = distances[i] + static_cast<float>(shake * random_.uniform());
        }
        std::stable_sort(found.matches.begin(), found.matches.end(),
                         [](const Match& one, const Match& other) { return one.distance < other.distance; });
        return found.matches;
    }

    /// The first unit of each segment, where that is decided for several segments at once.
    std::vector<std::optional<Match>> settleFirstUnits(const std::vector<Target>& targets) {
        Found tally;
        std::vector<std::optional<Match>> settled = runner_.swapRegions(targets, tally);
        if (settings_.continuity == 0) {
            return settled;
        }
        std::vector<std::vector<Match>> candidates;
        for (std::size_t i = 0; i < targets.size(); ++i) {
            candidates.push_back(settled[i] ? std::vector{*settled[i]} : candidatesFor(targets[i]));
            candidates.back().resize(std::min<std::size_t>(candidates.back().size(), kCandidatesForPhrases));
            runner_.record(candidates.back().front().row);
        }
        const Pool& reachable = runner_.fixedPool();
        const std::vector<Row> path =
            choosePhrase(placer_.units, reachable, runner_.order(), targets, candidates, settings_.continuity / 100);
        std::transform(path.begin(), path.end(), settled.begin(),
                       [&](Row row) { return Match{placer_.units.ids()[row], row, 0}; });
        return settled;
    }

    /// Covers a segment from its start. Where the chosen unit is shorter, the rest is matched again, so there are no
    /// holes. `settled` is the first unit, if that is decided already.
    void cover(Segment whole, Target target, std::optional<Match> settled) {
        // The rest is described only about as far as the next unit is likely to reach.
        constexpr double kLeastLookAhead = 0.25;
        constexpr double kUnitsOfLookAhead = 4;
        const bool oneTileOnly = settings_.gate < 100;
        Segment rest = whole;
        for (bool startsSegment = true;; startsSegment = false) {
            const Placement placed = placeNext(rest, startsSegment, target, settled);
            if (oneTileOnly) {
                return;
            }
            const double covered = std::max(placed.stretch.duration, kShortestRest);
            const double lookAhead = std::max(kLeastLookAhead, kUnitsOfLookAhead * covered);
            rest = skipSilence(withoutFirst(covered, rest), lookAhead);
            if (rest.duration < kShortestRest) {
                return;
            }
            target = targetAt(onlyFirst(lookAhead, rest));
            settled = continuationOf(placed.row);
        }
    }

    /// Lays a unit, or several in layers, at the start of `rest`. Returns the first, which sets how much is covered.
    Placement placeNext(Segment rest, bool startsSegment, const Target& target, const std::optional<Match>& settled) {
        const std::vector<Match> candidates = settled ? std::vector{*settled} : candidatesFor(target);
        std::vector<Placement> layers;
        if (layerer_) {
            layers = layerer_->build(rest, startsSegment, target, candidates, runner_, random_);
        } else {
            layers = {
                placer_.place(candidates.front().row, rest, startsSegment, target.descriptors[Descriptor::Pitch])};
        }
        runner_.record(layers.front().row);
        if (preference_) {
            preference_->record(layers.front().row);
        }
        placements_.insert(placements_.end(), layers.begin(), layers.end());
        return layers.front();
    }

    /// Passes over digital silence at the start, `step` seconds at a time.
    [[nodiscard]] Segment skipSilence(Segment rest, double step) const {
        while (rest.duration >= kShortestRest && isSilent(onlyFirst(step, rest))) {
            rest = withoutFirst(step, rest);
        }
        return rest;
    }

    /// With any continuity, a unit that runs out is followed by the next in its sound, if the search allows that one.
    std::optional<Match> continuationOf(Row row) {
        const std::optional<Row> next = runner_.order().successor(row);
        if (!next || settings_.continuity == 0 || !runner_.fixedPool().contains(*next)) {
            return std::nullopt;
        }
        return Match{placer_.units.ids()[*next], *next, 0};
    }

    /// Sound by sound, so that each is rendered once however small the cache is.
    std::vector<Tile> shapeAll(Score& score) {
        std::map<NodeId, std::vector<std::size_t>> byNode;
        for (std::size_t i = 0; i < placements_.size(); ++i) {
            byNode[placer_.units.nodes()[placements_[i].row]].push_back(i);
        }
        std::vector<std::pair<NodeId, NodeId>> nodes; // each with its key in the Score
        nodes.reserve(byNode.size());
        for (const auto& [node, indices] : byNode) {
            nodes.emplace_back(node, enterSource(score, work_.corpus, node));
        }
        std::vector<Tile> tiles(placements_.size());
        work_.progress.begin(nodes.size());
        parallelFor(nodes.size(), [&](std::size_t n) {
            work_.progress.throwIfCancelled();
            const Recipe recipe = recipeOf(work_.corpus, nodes[n].first);
            const Sound unread;
            SharedSound source;
            for (const std::size_t i : byNode.at(nodes[n].first)) {
                const Placement& placement = placements_[i];
                // Layers come with their gains, so their sound is needed only to find an attack that a fade would
                // cover.
                if ((!layerer_ || placement.lead == 0) && !(source && source->isWhole())) {
                    const Segment played{placement.offset, placement.stretch.duration * placement.transposition};
                    source = work_.cache.around(recipe, SoundCache::kOwnRate, played, work_.progress);
                }
                tiles[i] = {.unit = placer_.units.ids()[placement.row],
                            .node = nodes[n].second,
                            .time = placement.stretch.onset - placement.lead,
                            .grain = shapeGrain(placement, source ? *source : unread, signal_, settings_),
                            .layer = placement.layer};
            }
            work_.progress.advance();
        });
        return tiles;
    }

    const MosaicWork& work_;
    const MosaicSettings& settings_;
    const Pool& pool_;
    const AnalysisSignal& signal_;
    FamilySet described_ = kBasicFamilies | needsOf(settings_).families; ///< of the target
    SearchRunner runner_;
    Placer placer_;
    Random random_;
    std::optional<Preference> preference_;
    std::optional<Layerer> layerer_;
    std::vector<Placement> placements_;
};

} // namespace

Needs needsOf(const MosaicSettings& settings) {
    Needs needs = needsOf(settings.stages);
    if (usesPreference(settings) || settings.chosenMethod() == MosaicMethod::Melody) {
        needs.families |= Preference::families();
    }
    return needs;
}

std::vector<Segment> segmentsOfTarget(const MosaicWork& work, Segmentation cut) {
    if (cut.method == SegmentMethod::Markers && work.target.sound.markers.empty()) {
        cut.method = SegmentMethod::Onset;
    }
    return segment(work.target.signal(), cut, work.progress);
}

Score makeUnitMosaic(const MosaicWork& work, std::vector<std::string>& notes) {
    return coverSegments(work, segmentsOfTarget(work, work.settings.segmentation), notes);
}

Score coverSegments(const MosaicWork& work, std::vector<Segment> segments, std::vector<std::string>& notes) {
    return MosaicMaker(work).make(std::move(segments), notes);
}

std::vector<Match> alternativeUnits(const MosaicWork& work, const Tile& tile, std::size_t count) {
    return MosaicMaker(work).alternatives(tile, count);
}

void swapUnit(const MosaicWork& work, Score& score, std::size_t tile, Row unit) {
    MosaicMaker(work).swapIn(score, tile, unit);
}

} // namespace smalti
