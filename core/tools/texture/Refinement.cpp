#include "core/tools/texture/Refinement.h"

#include "core/audio/dsp/Level.h"

#include <numeric>
#include <utility>

namespace smalti {
namespace {

constexpr double kTriesInARound = 4;

/// For each cell, the grains that lie in it; or, where there are none, those in the nearest cell of that feature.
class GrainsByCell {
public:
    GrainsByCell(std::span<const Cell> cells, const Binning& binning)
        : grains_(binning.cells()), nearest_(binning.cells()) {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            grains_[cells[i]].push_back(static_cast<std::uint32_t>(i / binning.features()));
        }
        for (std::size_t cell = 0; cell < grains_.size(); ++cell) {
            const std::size_t first = cell / binning.bins() * binning.bins();
            std::size_t least = binning.bins();
            for (std::size_t other = first; other < first + binning.bins(); ++other) {
                const std::size_t gap = std::max(cell, other) - std::min(cell, other);
                if (!grains_[other].empty() && gap < least) {
                    least = gap;
                    nearest_[cell] = other;
                }
            }
        }
    }

    [[nodiscard]] std::uint32_t draw(std::size_t cell, Random& random) const {
        const GrainOrder& grains = grains_[nearest_[cell]];
        return grains[random.below(grains.size())];
    }

private:
    std::vector<GrainOrder> grains_;
    std::vector<std::size_t> nearest_;
};

class Refiner {
public:
    Refiner(GrainOrder& grains, Samples& gains, const RefinementWork& work, Random& random, const Progress& progress)
        : grains_(grains), gains_(gains), work_(work), random_(random), format_(work.source.format),
          width_(format_.features()), meter_(format_), byCell_(work.cells, work.binning),
          mix_(work.layout.total + work.layout.length), uses_(work.source.places.size()) {
        for (std::size_t i = 0; i < grains.size(); ++i) {
            addGrain(i, grains[i], 1);
            ++uses_[grains[i]];
        }
        heard_ = work.binning.cellsOf(meter_.measureAll(std::span(mix_).first(work.layout.total), progress));
        for (const Shares& reference : work.references) {
            tallies_.emplace_back(work.binning, work.settings.klMode(), reference);
        }
        for (std::size_t at = 0; at < heard_.size(); at += width_) {
            tallyAt(at).add(std::span(heard_).subspan(at, width_));
        }
    }

    void improve(std::size_t index) {
        constexpr double kQuietest = -6; // dB; any lower would be heard as a gap
        tallies_[index * tallies_.size() / grains_.size()].foresee(changes_);
        needs_.resize(changes_.size());
        std::transform_inclusive_scan(changes_.begin(), changes_.end(), needs_.begin(), std::plus(),
                                      [](double change) { return std::sqrt(std::max(0.0, -change)); });
        // Three grains that follow one another in their sound are heard as the middle one is, with no blur.
        tryRun(index, std::max(1U, propose(index, 8)) - 1, 3, 1);
        tryRun(index, propose(index, 2), 1, 1);
        tryRun(index, propose(index, 16), 1, gains_[index]);
        tryRun(index, grains_[index], 1, static_cast<float>(dbToGain(kQuietest * random_.uniform())));
    }

private:
    Tally& tallyAt(std::size_t cell) { return tallies_[cell * tallies_.size() / heard_.size()]; }
    [[nodiscard]] double grainsInAStage() const {
        return static_cast<double>(grains_.size()) / static_cast<double>(tallies_.size());
    }

    /// As Tally::exchange, for the frames from `first` on.
    double exchange(std::size_t first, std::span<const Cell> out, std::span<const Cell> in) {
        double change = 0;
        for (std::size_t at = 0; at < out.size(); at += width_) {
            change += tallyAt(first * width_ + at).exchange(out.subspan(at, width_), in.subspan(at, width_));
        }
        return change;
    }

    void addGrain(std::size_t index, std::uint32_t grain, float gain) {
        if (const Grain shape = work_.layout.grainAt(index, format_.rate); std::exchange(shaped_, shape) != shape) {
            const Sound ones{format_.rate, {Samples(format_.length, 1)}};
            window_.assign(format_.length, 0);
            Samples unused(format_.length);
            Voice(ones, shape, format_.rate).mixInto(0, window_, unused);
        }
        const SourceGrains::Place place = work_.source.places[grain];
        const SourceGrains::Piece& piece = work_.source.pieces[place.piece];
        const float* left = &piece.sound->channels.front()[place.start];
        const float* right = &piece.sound->channels.back()[place.start];
        const float leftGain = piece.monoWeights[0] * piece.gain * gain;
        const float rightGain = piece.monoWeights[1] * piece.gain * gain;
        float* into = &mix_[index * work_.layout.step];
        for (std::size_t i = 0; i < window_.size(); ++i) {
            into[i] += (left[i] * leftGain + right[i] * rightGain) * window_[i];
        }
    }

    /// The best of a few grains from cells that the mix lacks, by how much it needs them and how like the present
    /// grain they are.
    std::uint32_t propose(std::size_t index, int looks) {
        constexpr double kWorthOfLikeness = 0.1;
        std::pair<double, std::uint32_t> best{HUGE_VAL, 0};
        for (int look = 0; look < looks; ++look) {
            const auto needed = std::upper_bound(needs_.begin(), needs_.end() - 1, random_.uniform() * needs_.back());
            const std::uint32_t grain = byCell_.draw(needed - needs_.begin(), random_);
            double cost = 0;
            for (const Cell cell : work_.cells.subspan(grain * width_, width_)) {
                cost += changes_[cell];
            }
            cost = cost * grainsInAStage() + repeatPenalty(work_.settings) * uses_[grain] +
                   kWorthOfLikeness * work_.distance(grain, grains_[index]);
            best = std::min(best, {cost, grain});
        }
        return best.second;
    }

    /// Tries `count` grains, from `first` on in the source, in the places from `index` on.
    void tryRun(std::size_t index, std::uint32_t first, std::uint32_t count, float gain) {
        const std::size_t start = index * work_.layout.step;
        const std::size_t end = start + (count - 1) * work_.layout.step + format_.length;
        const std::size_t firstFrame = start < format_.length ? 0 : (start - format_.length) / format_.hop + 1;
        const std::size_t endFrame = std::min(heard_.size() / width_, (end - 1) / format_.hop + 1);
        const bool buzzes = (index > 0 && grains_[index - 1] == first) ||
                            (index + count < grains_.size() && grains_[index + count] == first + count - 1);
        if (buzzes || firstFrame >= endFrame || index + count > grains_.size() || first + count > uses_.size()) {
            return;
        }
        kept_.assign(&mix_[start], mix_.data() + end);
        int moreRepeats = 0;
        for (std::uint32_t i = 0; i < count; ++i) {
            addGrain(index + i, grains_[index + i], -gains_[index + i]);
            addGrain(index + i, first + i, gain);
            moreRepeats -= --uses_[grains_[index + i]];
            moreRepeats += uses_[first + i]++;
        }
        fresh_.resize((endFrame - firstFrame) * width_);
        for (std::size_t frame = firstFrame; frame < endFrame; ++frame) {
            work_.binning.cellsOf(meter_.measure(std::span(mix_).subspan(frame * format_.hop, format_.length)),
                                  std::span(fresh_).subspan((frame - firstFrame) * width_));
        }
        const std::span former = std::span(heard_).subspan(firstFrame * width_, fresh_.size());
        const double allowed = -repeatPenalty(work_.settings) * moreRepeats;
        if (exchange(firstFrame, former, fresh_) < allowed / grainsInAStage()) {
            std::ranges::copy(fresh_, former.begin());
            std::iota(&grains_[index], &grains_[index] + count, first);
            std::fill_n(&gains_[index], count, gain);
            return;
        }
        exchange(firstFrame, fresh_, former);
        std::ranges::copy(kept_, &mix_[start]);
        for (std::uint32_t i = 0; i < count; ++i) {
            --uses_[first + i];
            ++uses_[grains_[index + i]];
        }
    }

    GrainOrder& grains_;
    Samples& gains_;
    const RefinementWork& work_;
    Random& random_;
    GrainFormat format_;
    std::size_t width_;
    FeatureMeter meter_;
    std::vector<Tally> tallies_;
    GrainsByCell byCell_;
    Samples mix_;
    std::vector<int> uses_;
    std::vector<Cell> heard_; ///< of each frame of the mix
    Grain shaped_;
    Samples window_;
    Samples kept_;
    std::vector<Cell> fresh_;
    std::vector<double> changes_;
    std::vector<double> needs_; ///< of the cells, summed up
};

} // namespace

Samples refineGrains(GrainOrder& grains, const RefinementWork& work, Random& random, Progress& progress) {
    Samples gains(grains.size(), 1);
    const auto rounds = static_cast<std::size_t>(std::ceil(work.settings.refinement / kTriesInARound));
    if (rounds == 0) {
        return gains;
    }
    Refiner refiner(grains, gains, work, random, progress);
    progress.begin(grains.size() * rounds);
    for (std::size_t round = 0; round < rounds; ++round) {
        for (std::size_t index = 0; index < grains.size(); ++index, progress.advance()) {
            progress.throwIfCancelled();
            refiner.improve(index);
        }
    }
    return gains;
}

} // namespace smalti
