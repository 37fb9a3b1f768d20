#include "core/tools/mosaic/units/SpectrumFit.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace smalti {
namespace {

constexpr float kMostPowerBoost = 1e4F; // 40 dB
constexpr float kMostPowerSwell = 30;   // 15 dB over the layer's overall gain

struct Part {
    const MelBands* bands;
    float* gain;
    float mostGain;
};

/// In separate lanes, which lets the compiler use vectors.
template <typename Term>
float sumOverBands(Term term) {
    std::array<float, kSpectrumLanes> sums{};
    for (std::size_t first = 0; first < kMelBandCount; first += kSpectrumLanes) {
        for (std::size_t lane = 0; lane < kSpectrumLanes; ++lane) {
            sums[lane] += term(first + lane);
        }
    }
    return std::accumulate(sums.begin(), sums.end(), 0.0F);
}

/// Fits one frame's gains for the least mean absolute difference in dB, and returns that.
///
/// It is iteratively reweighted least squares on the gains in dB, with each gain stepped by itself. Raising a part by
/// 1 dB raises a band by that part's share of the band, so the step is the mean difference, weighted by those shares.
/// Dividing each weight by the size of the difference turns least squares into least absolute values.
float fitFrame(std::span<const Part> parts, const MelBands& targetDb, float floor, int rounds, MelBands& sum) {
    constexpr float kSoftnessDb = 3; // differences well under this are weighted as in plain least squares
    constexpr float kLargestStepDb = 20;
    constexpr float kLogPowerPerDb = 0.23F; // about ln(10) / 10
    MelBands excessDb{};
    for (int round = 0;; ++round) {
        sum = {};
        for (const Part& part : parts) {
            const float gain = *part.gain;
            std::transform(sum.begin(), sum.end(), part.bands->begin(), sum.begin(),
                           [gain](float total, float band) { return total + gain * band; });
        }
        powersToDb(sum, floor, excessDb.data());
        std::transform(excessDb.begin(), excessDb.end(), targetDb.begin(), excessDb.begin(), std::minus());
        if (round == rounds) {
            return sumOverBands([&](std::size_t band) { return std::abs(excessDb[band]); }) / kMelBandCount;
        }
        MelBands weights{};
        for (std::size_t band = 0; band < kMelBandCount; ++band) {
            weights[band] = 1 / ((sum[band] + floor) * (kSoftnessDb + std::abs(excessDb[band])));
        }
        for (const Part& part : parts) {
            const MelBands& bands = *part.bands;
            const float share = sumOverBands([&](std::size_t band) { return bands[band] * weights[band]; });
            const float pull =
                sumOverBands([&](std::size_t band) { return bands[band] * weights[band] * excessDb[band]; });
            if (share > 0 && std::isfinite(pull)) {
                const float stepDb = std::clamp(pull / share, -kLargestStepDb, kLargestStepDb);
                *part.gain = std::min(part.mostGain, *part.gain * std::exp(-kLogPowerPerDb * stepDb));
            }
        }
    }
}

} // namespace

SpectrumFit::SpectrumFit(MelFrames target, float floor)
    : target_(std::move(target)), targetDb_(target_.size()), floor_(floor), sum_(target_.size()) {
    for (std::size_t frame = 0; frame < target_.size(); ++frame) {
        powersToDb(target_[frame], floor_, targetDb_[frame].data());
    }
}

/// The overall gain starts at the mean ratio in dB, over the bands in which the layer is strong.
SpectrumFit::Layer SpectrumFit::start(MelFrames frames) const {
    frames.resize(std::min(frames.size(), target_.size()));
    MelBands own{};
    MelBands wanted{};
    for (std::size_t frame = 0; frame < frames.size(); ++frame) {
        std::transform(own.begin(), own.end(), frames[frame].begin(), own.begin(), std::plus());
        std::transform(wanted.begin(), wanted.end(), target_[frame].begin(), wanted.begin(), std::plus());
    }
    const auto count = static_cast<float>(frames.size());
    constexpr float kMinus60Db = 1e-6F;
    constexpr float kLogPowerPerDb = 0.23026F; // ln(10) / 10
    const float ownFloor = std::ranges::max(own) * kMinus60Db + 1e-30F;
    const float wantedFloor = (std::ranges::max(wanted) + floor_ * count) * kMinus60Db;
    powersToDb(own, ownFloor, own.data());
    powersToDb(wanted, wantedFloor, wanted.data());
    const float ratioDb = sumOverBands([&](std::size_t band) { return wanted[band] - own[band]; }) / kMelBandCount;
    const float gain = std::min(kMostPowerBoost, std::exp(kLogPowerPerDb * ratioDb));
    // A later layer is there for what is lacking, so it starts under the others.
    std::vector<float> gains(frames.size(), layers_.empty() ? gain : gain / 4);
    return {std::move(frames), std::move(gains), std::min(kMostPowerBoost, gain * kMostPowerSwell)};
}

float SpectrumFit::trial(const MelFrames& layer) const {
    // For speed, the layers so far count as one part with one gain, which starts low to leave room for the newcomer.
    constexpr int kRounds = 3;
    constexpr float kOthersAtFirst = 0.75F;
    constexpr float kOthersAtMost = 4;
    Layer tried = start(layer);
    const std::size_t frames = layers_.empty() ? tried.frames.size() : target_.size();
    float total = 0;
    MelBands sum{};
    for (std::size_t frame = 0; frame < frames; ++frame) {
        const bool present = frame < tried.frames.size();
        float othersGain = present ? kOthersAtFirst : 1;
        std::array<Part, 2> parts{};
        std::size_t count = 0;
        if (!layers_.empty()) {
            parts[count++] = {&sum_[frame], &othersGain, kOthersAtMost};
        }
        if (present) {
            parts[count++] = {&tried.frames[frame], &tried.gains[frame], tried.mostGain};
        }
        total += fitFrame(std::span(parts).first(count), targetDb_[frame], floor_, present ? kRounds : 0, sum);
    }
    return total / static_cast<float>(frames);
}

void SpectrumFit::add(MelFrames layer) {
    constexpr int kRounds = 12;
    layers_.push_back(start(std::move(layer)));
    target_.resize(layers_.front().frames.size());
    error_ = 0;
    for (std::size_t frame = 0; frame < target_.size(); ++frame) {
        std::vector<Part> parts;
        for (Layer& each : layers_) {
            if (frame < each.frames.size()) {
                parts.push_back({&each.frames[frame], &each.gains[frame], each.mostGain});
            }
        }
        error_ += fitFrame(parts, targetDb_[frame], floor_, kRounds, sum_[frame]) / static_cast<float>(target_.size());
    }
}

MelBands SpectrumFit::residual() const {
    constexpr float kLeastShare = 0.02F;
    MelBands lacking{};
    for (std::size_t frame = 0; frame < target_.size(); ++frame) {
        for (std::size_t band = 0; band < kMelBandCount; ++band) {
            const float wanted = target_[frame][band];
            lacking[band] += std::max(wanted - sum_[frame][band], kLeastShare * wanted) + floor_;
        }
    }
    return lacking;
}

std::vector<double> SpectrumFit::gainsOf(std::size_t layer) const {
    std::vector<double> amplitudes(layers_[layer].gains.size());
    std::transform(layers_[layer].gains.begin(), layers_[layer].gains.end(), amplitudes.begin(),
                   [](float gain) { return std::sqrt(gain); });
    return amplitudes;
}

} // namespace smalti
