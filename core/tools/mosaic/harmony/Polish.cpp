#include "core/tools/mosaic/harmony/Polish.h"

#include "core/base/Parallel.h"

#include <numbers>

namespace smalti {
namespace {

using Hop = Eigen::Array<float, kHarmonyHop, 1>;

/// The gains are polished a block of frames at a time, and those of the frames around it stay as they were.
constexpr std::int64_t kBlockFrames = 128;
constexpr std::int64_t kMarginFrames = 2;
constexpr std::int64_t kBlockHops = kBlockFrames + 2 * kMarginFrames - 1;

/// One gain, which moves by Rprop (Riedmiller and Braun 1993) in the logarithm, so that it never turns negative.
struct Knot {
    float gain = 0;
    float* result = nullptr; ///< null for one that stays
    float slope = 0;
    float lastSlope = 0;
    float step = 0.25F;

    void move() {
        constexpr float kLargestStep = 0.5F;
        if (slope * lastSlope < 0) { // it has overshot
            step /= 2;
            slope = 0;
        } else if (lastSlope != 0) {
            step = std::min(kLargestStep, step * 1.2F);
        }
        if (result != nullptr && slope != 0) {
            gain = std::min(kMostHarmonyGain, gain * std::exp(slope > 0 ? -step : step));
            *result = gain;
        }
        lastSlope = std::exchange(slope, 0);
    }
};

/// One hop of one run at a gain of 1, between two knots. At the run's ends, the two are the same.
struct RunHop {
    std::int64_t hop = 0; ///< within the block
    std::array<std::size_t, 2> knots{};
    Hop samples;
};

class BlockPolisher {
public:
    /// The block's samples begin at the centre of the frame `origin`.
    BlockPolisher(std::int64_t origin, const MonoView& target, int rate, float floor)
        : origin_(origin), floor_(floor), spectra_(rate), mix_(kBlockHops * kHarmonyHop), slopes_(mix_.size()) {
        // Frames at twice the pursuit's rate, or the gains would learn to suit only the places where those lie.
        for (std::int64_t start = 0;
             start + kHarmonyWindow <= mix_.size() && origin * kHarmonyHop + start < target.size();
             start += kHarmonyHop / 2) {
            const BinPowers powers = spectra_.wantedPowersAt(target, origin * kHarmonyHop + start + kHarmonyHop);
            wanted_.emplace_back((spectra_.fitted(powers) + floor).sqrt());
        }
    }

    /// `results` has a place for each of the run's gains.
    void add(const Run& run, Samples& results) {
        Tile tile = tileOf(run);
        tile.grain.gain = 1;
        tile.grain.envelope.clear();
        const BankStretch& stretch = *run.lead.stretch;
        const Voice voice(*stretch.sound, tile.grain, stretch.sound->rate);
        const std::int64_t start = toFrames(tile.time, stretch.sound->rate);
        const std::int64_t last = std::ssize(run.gains) - 1;
        const std::size_t firstKnot = knots_.size();
        for (std::int64_t i = 0; i <= last; ++i) {
            const std::int64_t frame = run.firstFrame + i - origin_ - kMarginFrames;
            knots_.push_back({run.gains[i], frame >= 0 && frame < kBlockFrames ? &results[i] : nullptr});
        }
        for (std::int64_t i = -1; i <= last; ++i) {
            if (const std::int64_t hop = run.firstFrame + i - origin_; hop >= 0 && hop < kBlockHops) {
                Hop left = Hop::Zero();
                Hop right = Hop::Zero();
                voice.mixInto((origin_ + hop) * kHarmonyHop - start, {left.data(), kHarmonyHop},
                              {right.data(), kHarmonyHop});
                runHops_.push_back({hop,
                                    {firstKnot + std::max<std::int64_t>(i, 0), firstKnot + std::min(i + 1, last)},
                                    stretch.samples.weights[0] * left + stretch.samples.weights[1] * right});
            }
        }
    }

    void improve() {
        static const Hop rising = Hop::LinSpaced(0, 1);
        mix_.setZero();
        for (const RunHop& runHop : runHops_) {
            const float from = knots_[runHop.knots[0]].gain;
            const float to = knots_[runHop.knots[1]].gain;
            mix_.segment<kHarmonyHop>(runHop.hop * kHarmonyHop) += runHop.samples * (from + (to - from) * rising);
        }
        slopes_.setZero();
        for (std::size_t frame = 0; frame < wanted_.size(); ++frame) {
            addSlopesOf(static_cast<Eigen::Index>(frame) * kHarmonyHop / 2, wanted_[frame]);
        }
        for (const RunHop& runHop : runHops_) {
            const Hop products = slopes_.segment<kHarmonyHop>(runHop.hop * kHarmonyHop) * runHop.samples;
            const float later = (products * rising).sum();
            knots_[runHop.knots[0]].slope += products.sum() - later;
            knots_[runHop.knots[1]].slope += later;
        }
        std::ranges::for_each(knots_, &Knot::move);
    }

private:
    /// The cost is FrameFit's over the bins, and the mean error in dB over the bands, rounded off under 1 dB.
    void addSlopesOf(Eigen::Index start, const FitPowers& wanted) {
        constexpr float kCostPerDb = 0.04F;
        constexpr float kDbPerNeper = 10 / std::numbers::ln10_v<float>;
        using Bins = Eigen::Array<float, kFittedBins, 1>;
        using Bands = Eigen::Array<float, kFittedBands, 1>;
        MelSpectrum& mel = spectra_.mel();
        const Bands bands = Eigen::Map<const Bands>(mel.analyse({&mix_[start], kHarmonyWindow}).data()) + floor_;
        const Bins inverse = (Eigen::Map<const Bins>(mel.power().data()) + floor_).rsqrt();
        const auto wantedBins = wanted.head<kFittedBins>();
        const Bins binSlopes = (1 - wantedBins * inverse) * inverse / (2 * wantedBins.sum());

        const Bands errors = kDbPerNeper * (bands / wanted.tail<kFittedBands>().square()).log();
        MelBands bandSlopes{};
        Eigen::Map<Bands>(bandSlopes.data()) =
            kCostPerDb * kDbPerNeper / kFittedBands * errors * (errors.square() + 1).rsqrt() / bands;
        mel.addSlopes({binSlopes.data(), kFittedBins}, bandSlopes, {&slopes_[start], kHarmonyWindow});
    }

    std::int64_t origin_;
    float floor_;
    FrameSpectra spectra_;
    std::vector<FitPowers> wanted_; ///< as magnitudes
    std::vector<Knot> knots_;
    std::vector<RunHop> runHops_;
    Eigen::ArrayXf mix_;
    Eigen::ArrayXf slopes_; ///< of the cost, in each sample of the mix
};

} // namespace

void polishGains(std::vector<Run>& runs, const MonoView& target, int rate, float floor, Progress& progress) {
    constexpr int kRounds = 8;
    std::vector<std::vector<std::size_t>> runsInBlocks(target.size() / kHarmonyHop / kBlockFrames + 1);
    std::vector<Samples> results;
    for (const Run& run : runs) {
        const std::int64_t first = std::max<std::int64_t>(0, run.firstFrame - kMarginFrames) / kBlockFrames;
        const std::int64_t last = (run.firstFrame + std::ssize(run.gains) + kMarginFrames) / kBlockFrames;
        for (std::int64_t block = first; block <= last && block < std::ssize(runsInBlocks); ++block) {
            runsInBlocks[block].push_back(results.size());
        }
        results.push_back(run.gains);
    }
    progress.begin(runsInBlocks.size());
    parallelFor(runsInBlocks.size(), [&](std::size_t block) {
        progress.throwIfCancelled();
        BlockPolisher polisher(static_cast<std::int64_t>(block) * kBlockFrames - kMarginFrames, target, rate, floor);
        for (const std::size_t run : runsInBlocks[block]) {
            polisher.add(runs[run], results[run]);
        }
        for (int round = 0; round < kRounds; ++round) {
            polisher.improve();
        }
        progress.advance();
    });
    for (std::size_t i = 0; i < runs.size(); ++i) {
        runs[i].gains = std::move(results[i]);
    }
}

} // namespace smalti
