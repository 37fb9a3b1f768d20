#include "core/audio/analysis/Rumble.h"

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/SpectrumKernels.h"

#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kKnotSpacing = 128;
using KnotBlock = Eigen::Array<float, kKnotSpacing, 1>;

/// From 0 to 1 across a block.
const KnotBlock& knotRamp() {
    static const KnotBlock ramp = KnotBlock::LinSpaced(0, kKnotSpacing - 1) / kKnotSpacing;
    return ramp;
}

/// The second difference; 0 at the ends.
float curvatureAt(const Samples& knots, std::size_t i) {
    return i > 0 && i + 1 < knots.size() ? (knots[i - 1] - knots[i]) + (knots[i + 1] - knots[i]) : 0;
}

/// Van Leer's limiter on those of its two knots, so that a level block beside a corner stays level.
float curvatureOfBlock(const Samples& knots, std::size_t block) {
    const float before = curvatureAt(knots, block);
    const float after = curvatureAt(knots, block + 1);
    const double product = static_cast<double>(before) * after;
    constexpr double kNegligible = 1e-40; // less would be slow to reckon with
    return product > kNegligible ? static_cast<float>(2 * product / (before + after)) : 0;
}

/// A mean under a triangle lies off the curve by a twelfth of its curvature.
void undoDroop(Samples& knots) {
    const Samples means = knots;
    for (std::size_t i = 0; i < knots.size(); ++i) {
        knots[i] -= curvatureAt(means, i) / 12;
    }
}

struct Extremes {
    float low = 0;
    float high = 0;
};

struct Decimated {
    Samples means;                  ///< one for each knot, under a triangle that reaches the knots beside it
    std::vector<Extremes> extremes; ///< one for each block between two knots
};

Decimated decimateToKnots(std::span<const float> samples) {
    const std::size_t blocks = (samples.size() + kKnotSpacing - 1) / kKnotSpacing;
    Decimated result{Samples(blocks + 1), std::vector<Extremes>(blocks)};
    const std::span<const float> lastSamples = samples.subspan((blocks - 1) * kKnotSpacing);
    KnotBlock lastBlock = KnotBlock::Constant(samples.back());
    std::ranges::copy(lastSamples, lastBlock.data());
    for (std::size_t i = 0; i < blocks; ++i) {
        const auto block = KnotBlock::Map(i + 1 < blocks ? &samples[i * kKnotSpacing] : lastBlock.data());
        const float rising = (block * knotRamp()).mean();
        result.means[i] += block.mean() - rising;
        result.means[i + 1] += rising;
        result.extremes[i] = {block.minCoeff(), block.maxCoeff()};
    }
    result.means.front() *= 2; // it has only half of a triangle
    return result;
}

/// The weights that predict each of `values` from those before it, the latest first, by Burg's method (1975). Such a
/// predictor never grows without bound.
std::vector<double> burgPredictor(const Eigen::ArrayXd& values) {
    constexpr Eigen::Index kOrder = 8;
    Eigen::ArrayXd forward = values;
    Eigen::ArrayXd backward = values;
    std::vector<double> weights;
    for (Eigen::Index order = 0; order < std::min(kOrder, values.size() / 4); ++order) {
        const Eigen::ArrayXd later = forward.tail(forward.size() - 1);
        const Eigen::ArrayXd earlier = backward.head(backward.size() - 1);
        const double reflection = 2 * (later * earlier).sum() / ((later.square() + earlier.square()).sum() + 1e-40);
        forward = later - reflection * earlier;
        backward = earlier - reflection * later;
        const std::vector<double> mirrored(weights.rbegin(), weights.rend());
        for (std::size_t i = 0; i < weights.size(); ++i) {
            weights[i] -= reflection * mirrored[i];
        }
        weights.push_back(reflection);
    }
    return weights;
}

/// Adds `count` knots that go on as the last half second did, so that the filter meets no edge where the sound ends.
void extrapolateKnots(Samples& knots, std::size_t count) {
    constexpr std::size_t kFitted = 172;
    knots.pop_back(); // half of a triangle gives a poor mean
    const auto fitted = static_cast<Eigen::Index>(std::min(kFitted, knots.size()));
    const Eigen::ArrayXd recent = Eigen::ArrayXf::Map(&knots[knots.size() - fitted], fitted).cast<double>();
    const double mean = recent.mean();
    const std::vector<double> weights = burgPredictor(recent - mean);
    for (std::size_t added = 0; added <= count; ++added) {
        double next = mean;
        for (std::size_t age = 0; age < weights.size(); ++age) {
            next += weights[age] * (knots[knots.size() - 1 - age] - mean);
        }
        knots.push_back(static_cast<float>(next));
    }
}

/// An eighth-order Butterworth low-pass, as four biquads. It starts settled on the first knot.
void lowPassKnots(Samples& knots) {
    constexpr double kCutoffHertz = 22; // which takes 0.2 dB from a piano's lowest A

    struct Section {
        double gain, feedback1, feedback2, state1, state2;
    };
    const double start = knots.front();
    const double warped = std::tan(std::numbers::pi * kCutoffHertz * kKnotSpacing / kAnalysisRate);
    std::array<Section, 4> sections{};
    for (std::size_t i = 0; i < sections.size(); ++i) {
        const double damping = 2 * std::sin(std::numbers::pi * static_cast<double>(2 * i + 1) / 16);
        const double scale = 1 / (1 + damping * warped + warped * warped);
        sections[i] = {warped * warped * scale, 2 * (warped * warped - 1) * scale,
                       (1 - damping * warped + warped * warped) * scale, 0, 0};
    }
    constexpr double kAgainstDenormals = 1e-30;
    for (float& knot : knots) {
        double value = knot - start + kAgainstDenormals;
        for (Section& section : sections) {
            const double input = value * section.gain;
            value = input + section.state1;
            section.state1 = 2 * input - section.feedback1 * value + section.state2;
            section.state2 = input - section.feedback2 * value;
        }
        knot = static_cast<float>(value + start);
    }
}

/// A steep filter rings for long before and after a loud sound. But what is heard swings about the true baseline
/// within any 23 ms, so a knot is held within the range of the samples before it, and within that of those after it.
void holdWithinTheSound(Samples& knots, std::span<const Extremes> blocks) {
    const std::size_t reach = std::min<std::size_t>(8, blocks.size());
    const auto rangeFrom = [&](std::size_t first) {
        const std::span<const Extremes> near = blocks.subspan(std::min(first, blocks.size() - reach), reach);
        return std::accumulate(near.begin(), near.end(), near.front(), [](Extremes one, Extremes other) {
            return Extremes{std::min(one.low, other.low), std::max(one.high, other.high)};
        });
    };
    for (std::size_t i = 0; i < knots.size(); ++i) {
        const Extremes before = rangeFrom(i - std::min(i, reach));
        const Extremes after = rangeFrom(i);
        const float low = std::max(before.low, after.low);
        const float high = std::min(before.high, after.high);
        knots[i] = std::clamp(knots[i], std::min(low, high), std::max(low, high));
    }
}

} // namespace

Rumble::Rumble(std::span<const float> samples) {
    if (samples.empty()) {
        return;
    }
    Decimated decimated = decimateToKnots(samples);
    knots_ = std::move(decimated.means);
    constexpr std::ptrdiff_t kMargin = 100; // knots, within which the filter settles
    for (int end = 0; end < 2; ++end) {
        extrapolateKnots(knots_, kMargin);
        std::ranges::reverse(knots_);
    }
    // Forwards and backwards, which leaves no delay.
    for (int pass = 0; pass < 2; ++pass) {
        lowPassKnots(knots_);
        std::ranges::reverse(knots_);
    }
    undoDroop(knots_);
    knots_ = Samples(knots_.begin() + kMargin, knots_.end() - kMargin);
    holdWithinTheSound(knots_, decimated.extremes);
    curvatures_.resize(decimated.extremes.size());
    for (std::size_t block = 0; block < curvatures_.size(); ++block) {
        curvatures_[block] = curvatureOfBlock(knots_, block);
    }
}

void Rumble::removeFrom(std::span<const float> samples, std::size_t start, float* heard) const {
    constexpr float kStep = 1.0F / kKnotSpacing;
    for (std::size_t done = 0; done < samples.size();) {
        const std::size_t knot = (start + done) / kKnotSpacing;
        const std::size_t phase = (start + done) % kKnotSpacing;
        const std::size_t count = std::min(kKnotSpacing - phase, samples.size() - done);
        const float bow = curvatures_[knot] / 2;
        const Parabola parabola{knots_[knot], (knots_[knot + 1] - knots_[knot] - bow) * kStep, bow * kStep * kStep};
        subtractParabola(samples.subspan(done, count), parabola, phase, heard + done);
        done += count;
    }
}

} // namespace smalti
