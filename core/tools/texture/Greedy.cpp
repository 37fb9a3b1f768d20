#include "core/tools/texture/Greedy.h"

#include "core/base/Parallel.h"
#include "core/base/Random.h"

#include <numeric>

namespace smalti {
namespace {

/// Ordered by cost and then by grain, so that the winner does not depend on how the work was shared out.
using GrainOffer = std::pair<float, std::uint32_t>;

struct GrainScorer {
    std::span<const Cell> source; ///< `width` cells for each grain
    std::size_t width = 0;
    Samples changes;   ///< what one more count in each cell does to the divergence
    Samples uses;      ///< of each grain so far
    float penalty = 0; ///< for each use

    [[nodiscard]] GrainOffer offer(std::size_t grain) const {
        const Cell* cells = &source[grain * width];
        std::array<float, 4> sums{uses[grain] * penalty}; // four, so that the additions need not wait for each other
        std::size_t i = 0;
        for (; i + sums.size() <= width; i += sums.size()) {
            for (std::size_t j = 0; j < sums.size(); ++j) {
                sums[j] += changes[cells[i + j]];
            }
        }
        for (; i < width; ++i) {
            sums[0] += changes[cells[i]];
        }
        return {sums[0] + sums[1] + (sums[2] + sums[3]), static_cast<std::uint32_t>(grain)};
    }

    [[nodiscard]] GrainOffer bestOfAll() const {
        constexpr std::size_t kShare = 8192;
        std::vector<GrainOffer> bests((uses.size() + kShare - 1) / kShare);
        parallelFor(bests.size(), [&](std::size_t part) {
            GrainOffer best = offer(part * kShare);
            for (std::size_t grain = part * kShare + 1; grain < std::min(uses.size(), (part + 1) * kShare); ++grain) {
                if (const GrainOffer other = offer(grain); other.first < best.first) {
                    best = other;
                }
            }
            bests[part] = best;
        });
        return std::ranges::min(bests);
    }
};

} // namespace

double repeatPenalty(const TextureSettings& settings) {
    constexpr double kAtHalf = 0.1;
    constexpr double kAtMost = 1e5;
    return settings.avoidRepeats < 100 ? kAtHalf * settings.avoidRepeats / (100 - settings.avoidRepeats) : kAtMost;
}

GreedyChoice chooseGreedily(const Binning& binning, std::span<const Cell> source, std::size_t steps,
                            const std::function<Shares(std::size_t)>& referenceAt, const TextureSettings& settings,
                            Progress& progress) {
    const std::size_t width = binning.features();
    const std::size_t grains = source.size() / width;
    GrainScorer scorer{source, width, Samples(binning.cells()), Samples(grains)};
    Tally tally(binning, settings.klMode(), referenceAt(0));
    Random random(static_cast<std::uint64_t>(settings.seed));
    std::vector<double> changes;
    GreedyChoice choice;
    progress.begin(steps);
    for (std::size_t step = 0; step < steps; ++step, progress.advance()) {
        progress.throwIfCancelled();
        tally.setReference(referenceAt(step));
        double score = tally.foresee(changes);
        std::ranges::transform(changes, scorer.changes.begin(),
                               [](double change) { return static_cast<float>(change); });
        scorer.penalty = static_cast<float>(repeatPenalty(settings) / static_cast<double>(step + 1));
        GrainOffer best = settings.candidates == 0 ? scorer.bestOfAll() : scorer.offer(random.below(grains));
        for (int tried = 1; tried < settings.candidates; ++tried) {
            best = std::min(best, scorer.offer(random.below(grains)));
        }
        const std::uint32_t grain = best.second;
        const std::span cells = source.subspan(grain * width, width);
        for (const Cell cell : cells) {
            score += changes[cell];
        }
        tally.add(cells);
        ++scorer.uses[grain];
        choice.grains.push_back(grain);
        choice.curve.push_back(std::max(0.0, score));
    }
    return choice;
}

} // namespace smalti
