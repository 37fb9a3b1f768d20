#include "core/tools/mosaic/SpectrumFit.h"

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

/// Fits one frame's gains, and returns the mean difference in dB. Each round moves a part's gain by the mean
/// difference in the bands that it carries, and large differences count for less, as they do in a mean of sizes.
float fitFrame(std::span<const Part> parts, const MelBands& targetDb, float floor, int rounds, MelBands& sum) {
    MelBands over{};
    for (int round = 0;; ++round) {
        sum = {};
        for (const Part& part : parts) {
            const float gain = *part.gain;
            std::transform(sum.begin(), sum.end(), part.bands->begin(), sum.begin(),
                           [gain](float total, float band) { return total + gain * band; });
        }
        powersToDb(sum, floor, over.data());
        std::transform(over.begin(), over.end(), targetDb.begin(), over.begin(), std::minus());
        if (round == rounds) {
            return sumOverBands([&](std::size_t band) { return std::abs(over[band]); }) / kMelBandCount;
        }
        MelBands weights{};
        for (std::size_t band = 0; band < kMelBandCount; ++band) {
            weights[band] = 1 / ((sum[band] + floor) * (3 + std::abs(over[band])));
        }
        for (const Part& part : parts) {
            const MelBands& bands = *part.bands;
            const float share = sumOverBands([&](std::size_t band) { return bands[band] * weights[band]; });
            const float pull = sumOverBands([&](std::size_t band) { return bands[band] * weights[band] * over[band]; });
            if (share > 0 && std::isfinite(pull)) {
                *part.gain =
                    std::min(part.mostGain, *part.gain * std::exp(-0.23F * std::clamp(pull / share, -20.0F, 20.0F)));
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
    const float ownFloor = *std::max_element(own.begin(), own.end()) * 1e-6F + 1e-30F;
    const float scale = (*std::max_element(wanted.begin(), wanted.end()) + floor_ * count) * 1e-6F;
    powersToDb(own, ownFloor, own.data());
    powersToDb(wanted, scale, wanted.data());
    const float ratioDb = sumOverBands([&](std::size_t band) { return wanted[band] - own[band]; }) / kMelBandCount;
    const float gain = std::min(kMostPowerBoost, std::exp(0.23026F * ratioDb));
    // A later layer is there for what is lacking, so it starts under the others.
    std::vector<float> gains(frames.size(), layers_.empty() ? gain : gain / 4);
    return {std::move(frames), std::move(gains), std::min(kMostPowerBoost, gain * kMostPowerSwell)};
}

float SpectrumFit::trial(const MelFrames& layer) const {
    constexpr int kRounds = 3;
    Layer tried = start(layer);
    const std::size_t frames = layers_.empty() ? tried.frames.size() : target_.size();
    float total = 0;
    MelBands sum{};
    for (std::size_t frame = 0; frame < frames; ++frame) {
        float others = frame < tried.frames.size() ? 0.75F : 1;
        std::array<Part, 2> parts{{{&sum_[frame], &others, 4}}};
        const bool present = frame < tried.frames.size();
        if (present) {
            parts[1] = {&tried.frames[frame], &tried.gains[frame], tried.mostGain};
        }
        const std::size_t first = layers_.empty() ? 1 : 0;
        total += fitFrame(std::span(parts).subspan(first, (present ? 2 : 1) - first), targetDb_[frame], floor_,
                          present ? kRounds : 0, sum);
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

MelBands SpectrumFit::shortfall() const {
    MelBands lacking{};
    for (std::size_t frame = 0; frame < target_.size(); ++frame) {
        for (std::size_t band = 0; band < kMelBandCount; ++band) {
            lacking[band] += std::max(target_[frame][band] - sum_[frame][band], 0.02F * target_[frame][band]) + floor_;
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
