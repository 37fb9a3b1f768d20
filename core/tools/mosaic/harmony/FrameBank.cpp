#include "core/tools/mosaic/harmony/FrameBank.h"

#include "core/base/Parallel.h"
#include "core/base/Random.h"
#include "core/corpus/filter/Stretches.h"

#include <numeric>

namespace smalti {
namespace {

using IndexBands = std::array<float, kIndexBands>;

/// In bins. Bands are single bins up to about 2 kHz, where they tell notes apart, and then widen up to about 16 kHz.
const std::array<float, kIndexBands + 1>& indexEdges() {
    static const auto edges = [] {
        constexpr double kSingles = 88;
        constexpr double kTop = 743;
        std::array<float, kIndexBands + 1> all{};
        for (std::size_t i = 0; i < all.size(); ++i) {
            const auto edge = static_cast<double>(i);
            const double way = (edge - kSingles) / (kIndexBands - kSingles);
            all[i] =
                static_cast<float>(way <= 0 ? edge + 0.5 : (kSingles + 0.5) * std::pow(kTop / (kSingles + 0.5), way));
        }
        return all;
    }();
    return edges;
}

/// The powers where each band would lie if it were played `ratio` times as fast.
IndexBands indexBandsOf(const PowerSums& sums, float ratio) {
    const auto& edges = indexEdges();
    IndexBands bands{};
    for (std::size_t band = 0; band < kIndexBands; ++band) {
        bands[band] = sums.between(edges[band] * ratio, edges[band + 1] * ratio);
    }
    return bands;
}

/// The square of the whitening for a group of bands. It goes only part of the way, or noise would outvote the notes.
float whiteningOf(const PowerSums& target, float targetPower, std::size_t group, float ratio) {
    constexpr float kPart = 0.55F;
    constexpr float kFloor = 1e-8F;
    const std::size_t band = group * kBandsInAGroup + kBandsInAGroup / 2;
    const float centre = indexEdges()[band] * ratio;
    const float reach = 8 + centre / 6;
    const float envelope = target.between(centre - reach, centre + reach) / (2 * reach * targetPower);
    return std::pow(envelope + kFloor, -kPart) / std::sqrt(indexEdges()[band + 1] - indexEdges()[band]);
}

/// The target is transposed the other way, rather than the pool.
LeadQuery queryFor(const PowerSums& lacking, const PowerSums& target, float targetPower, float ratio) {
    LeadQuery query;
    for (std::size_t group = 0; group < kIndexGroups; ++group) {
        query.weights[group] = whiteningOf(target, targetPower, group, ratio);
    }
    const IndexBands powers = indexBandsOf(lacking, ratio);
    for (std::size_t band = 0; band < kIndexBands; ++band) {
        query.weighted[band] = std::sqrt(powers[band] / targetPower) * query.weights[band / kBandsInAGroup];
    }
    return query;
}

template <typename Item>
void shuffleFairly(std::vector<Item>& items) {
    Random random(1);
    for (std::size_t left = items.size(); left > 1; --left) {
        std::swap(items[left - 1], items[random.below(left)]);
    }
}

/// Parts of a few seconds each.
std::vector<Stretch> inShortParts(std::span<const Stretch> stretches, const UnitTable& units) {
    constexpr double kLongestPart = 4;
    std::vector<Stretch> parts;
    for (const Stretch& stretch : stretches) {
        const auto count = static_cast<int>(std::ceil(stretch.segment.duration / kLongestPart));
        auto row = stretch.rows.begin();
        for (int number = 0; number < count; ++number) {
            const double duration = stretch.segment.duration / count;
            Stretch& part =
                parts.emplace_back(Stretch{stretch.node, {stretch.segment.onset + number * duration, duration}});
            const auto endsBy = [&units](double time) {
                return [&units, time](Row each) { return units.segments()[each].end() <= time; };
            };
            row = std::partition_point(row, stretch.rows.end() - 1, endsBy(part.segment.onset));
            part.rows.assign(row, std::partition_point(row, stretch.rows.end() - 1, endsBy(part.segment.end())) + 1);
        }
    }
    return parts;
}

/// Some of them, that last no longer than `seconds` in all. They stay in order of node.
std::vector<Stretch> sampleOfStretches(std::vector<Stretch> all, double seconds) {
    shuffleFairly(all);
    std::vector<Stretch> taken;
    for (auto stretch = all.begin(); stretch != all.end() && seconds > 0; ++stretch) {
        stretch->segment.duration = std::min(stretch->segment.duration, seconds);
        seconds -= stretch->segment.duration;
        taken.push_back(std::move(*stretch));
    }
    std::ranges::stable_sort(taken, {}, &Stretch::node);
    return taken;
}

BankStretch bankStretchOf(const Stretch& stretch, const UnitTable& units, const SharedSound& sound) {
    const std::int64_t start =
        std::min<std::int64_t>(toFrames(stretch.segment.onset, sound->rate), sound->wholeFrames() - 1);
    const std::int64_t count = std::max<std::int64_t>(1, toFrames(stretch.segment.end(), sound->rate) - start);
    const std::span<const float> left = sound->held(sound->channels.front(), start, count);
    const std::span<const float> right = sound->held(sound->channels.back(), start, count);
    BankStretch made{stretch.node, sound, start, {left, right}};
    if (sound->channels.size() > 1) {
        made.samples.weights = monoWeights(left, right);
    }
    for (const Row row : stretch.rows) {
        made.unitEnds.emplace_back(toFrames(units.segments()[row].end(), sound->rate) - start, units.ids()[row]);
    }
    return made;
}

} // namespace

UnitId BankStretch::unitAt(std::int64_t place) const {
    return std::partition_point(unitEnds.begin(), unitEnds.end() - 1,
                                [place](const auto& unit) { return unit.first <= place; })
        ->second;
}

FrameBank::FrameBank(const Corpus& corpus, const Pool& pool, SoundCache& cache, int rate, Progress& progress)
    : rate_(rate) {
    std::vector<Stretch> stretches = stretchesOf(corpus, pool);
    isSample_ = secondsOf(stretches) > kMostSeconds;
    if (isSample_) {
        stretches = sampleOfStretches(inShortParts(stretches, corpus.units()), kSampleSeconds);
    }
    for (const Stretch& stretch : stretches) {
        sources_.try_emplace(stretch.node, NamedRecipe{corpus.node(stretch.node).name, recipeOf(corpus, stretch.node)});
        unitCount_ += stretch.rows.size();
    }
    stretches_->resize(stretches.size());
    forEachNode(corpus, stretches, cache, rate, progress, [&](std::size_t first, std::span<const SharedSound> sounds) {
        for (std::size_t i = 0; i < sounds.size(); ++i) {
            (*stretches_)[first + i] = bankStretchOf(stretches[first + i], corpus.units(), sounds[i]);
        }
    });
    indexFrames(progress);
}

void FrameBank::indexFrames(Progress& progress) {
    for (const BankStretch& stretch : *stretches_) {
        // The first frame lies so near the start that a tile can begin with the stretch's attack, whole.
        const std::int64_t size = stretch.samples.size();
        for (std::int64_t centre = std::min<std::int64_t>(kHarmonyHop, size) / 2; centre < size;
             centre += kHarmonyHop) {
            frames_.push_back({&stretch, centre});
        }
    }
    shuffleFairly(frames_);
    blocks_.resize((frames_.size() + kFramesInABlock - 1) / kFramesInABlock);

    constexpr std::size_t kFramesInATask = 64 * kFramesInABlock;
    const std::size_t tasks = (frames_.size() + kFramesInATask - 1) / kFramesInATask;
    progress.begin(tasks);
    parallelFor(tasks, [&](std::size_t task) {
        progress.throwIfCancelled();
        FrameSpectra spectra(rate_);
        for (std::size_t i = task * kFramesInATask; i < std::min((task + 1) * kFramesInATask, frames_.size()); ++i) {
            Frame& frame = frames_[i];
            FrameBlock& block = blocks_[i / kFramesInABlock];
            const IndexBands bands = indexBandsOf(PowerSums(spectra.powersAt(frame.stretch->samples, frame.centre)), 1);
            frame.power = std::reduce(bands.begin(), bands.end());
            for (std::size_t band = 0; band < kIndexBands; ++band) {
                const float share = bands[band] / (frame.power + 1e-30F);
                block.shape[band][i % kFramesInABlock] = std::sqrt(share);
                block.share[band / kBandsInAGroup][i % kFramesInABlock] += share;
            }
        }
        progress.advance();
    });
}

std::vector<Lead> FrameBank::leadsFor(const BinPowers& lacking, const BinPowers& target, std::span<const float> ratios,
                                      std::uint64_t turn, std::size_t count) const {
    const PowerSums lackingSums(lacking);
    const PowerSums targetSums(target);
    const float targetPower = target.sum() + 1e-30F;
    std::vector<LeadQuery> queries(ratios.size());
    std::ranges::transform(ratios, queries.begin(),
                           [&](float ratio) { return queryFor(lackingSums, targetSums, targetPower, ratio); });

    constexpr std::size_t kComparisons = 24'000;
    const std::size_t parts = (frames_.size() * ratios.size() + kComparisons - 1) / kComparisons;
    const std::size_t part = turn % parts;
    std::vector<std::tuple<float, std::size_t, float>> ranking; // the score, negated; the frame; its ratio
    for (std::size_t block = part * blocks_.size() / parts; block < (part + 1) * blocks_.size() / parts; ++block) {
        const BlockScores scores = scoreBlock(blocks_[block], queries);
        for (std::size_t lane = 0; lane < kFramesInABlock; ++lane) {
            if (const std::size_t frame = block * kFramesInABlock + lane; scores.best[lane] > 0) {
                // A frame is of less use if no boost can bring it up to the target.
                const float reach =
                    std::min(1.0F, frames_[frame].power * kMostHarmonyGain * kMostHarmonyGain / targetPower);
                ranking.emplace_back(-scores.best[lane] * reach, frame,
                                     ratios[static_cast<std::size_t>(scores.query[lane])]);
            }
        }
    }
    const auto end = ranking.begin() + static_cast<std::ptrdiff_t>(std::min(count, ranking.size()));
    std::ranges::nth_element(ranking, end);
    ranking.erase(end, ranking.end());
    std::ranges::sort(ranking);
    std::vector<Lead> leads;
    leads.reserve(ranking.size());
    for (const auto& [score, frame, ratio] : ranking) {
        leads.push_back({frames_[frame].stretch, frames_[frame].centre, ratio});
    }
    return leads;
}

} // namespace smalti
