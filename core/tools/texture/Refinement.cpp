#include "core/tools/texture/Refinement.h"

#include "core/audio/dsp/Level.h"

#include <numeric>
#include <utility>

namespace smalti {
namespace {

constexpr double kTriesInARound = 4; // those of Refiner::improve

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

/// Grains that follow one another in the source.
struct GrainRun {
    std::uint32_t first = 0;
    std::uint32_t count = 1;
    float gain = 1;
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
        findNeeds(index);
        // Three grains that follow one another in their sound are heard as the middle one is, with no blur.
        const std::uint32_t middle = std::max(1U, propose(index, 8));
        tryRun(index, {.first = middle - 1, .count = 3});
        // A grain that is mostly chance, and then one that is well chosen.
        tryRun(index, {.first = propose(index, 2)});
        tryRun(index, {.first = propose(index, 16), .gain = gains_[index]});
        // The same grain at another level.
        tryRun(index, {.first = grains_[index], .gain = static_cast<float>(dbToGain(kQuietest * random_.uniform()))});
    }

private:
    /// That of the stage in which a place in heard_ lies.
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

    /// A cell is needed by the root of what one more count there would save, in the stage of the grain at `index`.
    void findNeeds(std::size_t index) {
        tallies_[index * tallies_.size() / grains_.size()].foresee(changes_);
        needs_.resize(changes_.size());
        std::transform_inclusive_scan(changes_.begin(), changes_.end(), needs_.begin(), std::plus(),
                                      [](double change) { return std::sqrt(std::max(0.0, -change)); });
    }

    /// Makes window_ the fades of the grain at `index`, by playing a constant through a Voice as the render would.
    void shapeWindowFor(std::size_t index) {
        const Grain shape = work_.layout.grainAt(index, format_.rate);
        if (shape == shaped_) {
            return;
        }
        shaped_ = shape;
        const Sound ones{format_.rate, {Samples(format_.length, 1)}};
        window_.assign(format_.length, 0);
        Samples unused(format_.length);
        Voice(ones, shape, format_.rate).mixInto(0, window_, unused);
    }

    /// A negative gain takes it out of the mix again.
    void addGrain(std::size_t index, std::uint32_t grain, float gain) {
        shapeWindowFor(index);
        const SourceGrains::Place place = work_.source.places[grain];
        const SourceGrains::Excerpt& excerpt = work_.source.excerpts[place.excerpt];
        const std::size_t start = place.start - excerpt.sound->skipped;
        const float* left = &excerpt.sound->channels.front()[start];
        const float* right = &excerpt.sound->channels.back()[start];
        const float leftGain = excerpt.monoWeights[0] * excerpt.gain * gain;
        const float rightGain = excerpt.monoWeights[1] * excerpt.gain * gain;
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

    /// Puts the run in the places from `index` on, and takes it back unless the mix is the better for it.
    void tryRun(std::size_t index, GrainRun run) {
        const auto [first, count, gain] = run;
        // The samples of the mix that change, and the frames that hold any of them.
        const std::size_t start = index * work_.layout.step;
        const std::size_t end = start + (count - 1) * work_.layout.step + format_.length;
        const std::size_t firstFrame = start < format_.length ? 0 : (start - format_.length) / format_.hop + 1;
        const std::size_t endFrame = std::min(heard_.size() / width_, (end - 1) / format_.hop + 1);
        // A grain straight after a copy of itself is heard as a pitch.
        const bool buzzes = (index > 0 && grains_[index - 1] == first) ||
                            (index + count < grains_.size() && grains_[index + count] == first + count - 1);
        if (buzzes || firstFrame >= endFrame || index + count > grains_.size() || first + count > uses_.size()) {
            return;
        }
        kept_.assign(&mix_[start], mix_.data() + end);
        int moreRepeats = 0; // in pairs of equal grains
        for (std::uint32_t i = 0; i < count; ++i) {
            const std::uint32_t leaving = grains_[index + i];
            const std::uint32_t coming = first + i;
            addGrain(index + i, leaving, -gains_[index + i]);
            addGrain(index + i, coming, gain);
            --uses_[leaving];
            moreRepeats += uses_[coming] - uses_[leaving];
            ++uses_[coming];
        }
        fresh_.resize((endFrame - firstFrame) * width_);
        for (std::size_t frame = firstFrame; frame < endFrame; ++frame) {
            work_.binning.cellsOf(meter_.measure(std::span(mix_).subspan(frame * format_.hop, format_.length)),
                                  std::span(fresh_).subspan((frame - firstFrame) * width_));
        }
        const std::span former = std::span(heard_).subspan(firstFrame * width_, fresh_.size());
        const double costOfRepeats = repeatPenalty(work_.settings) * moreRepeats / grainsInAStage();
        if (exchange(firstFrame, former, fresh_) < -costOfRepeats) {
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
    Grain shaped_;            ///< what window_ was made for
    Samples window_;
    Samples kept_;            ///< of the mix, to take a try back
    std::vector<Cell> fresh_; ///< of the frames that a try changes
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
