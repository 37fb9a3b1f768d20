#include "core/tools/mosaic/harmony/FrameFit.h"

namespace smalti {
namespace {

constexpr float kMostPowerGain = kMostHarmonyGain * kMostHarmonyGain;
constexpr float kTinyDivisor = 1e-30F;

} // namespace

FrameFit::FrameFit(const FitPowers& target, float floor) : floor_(floor), inversePowers_((target + floor).inverse()) {
    constexpr float kBandsShare = 0.25F;
    const FitPowers magnitudes = (target + floor).sqrt();
    weights_.head<kFittedBins>() = 1 / magnitudes.head<kFittedBins>().sum();
    weights_.tail<kFittedBands>() = kBandsShare / kFittedBands / magnitudes.tail<kFittedBands>();
    weighted_ = weights_ * magnitudes;
}

float FrameFit::costOf(const FitPowers& sum) const {
    const FitPowers ratios = (sum + floor_) * inversePowers_;
    return (weighted_ * (ratios.sqrt() - 1 - ratios.log() / 2)).sum();
}

float FrameFit::gainAlone(const FitPowers& powers) const {
    const float gain = weighted_.sum() / ((weights_ * powers.sqrt()).sum() + kTinyDivisor);
    return std::min(gain, kMostHarmonyGain) * std::min(gain, kMostHarmonyGain);
}

float FrameFit::costAtBestOf(const FitPowers& sum) const {
    return costOf(sum * gainAlone(sum));
}

FrameFit::Update::Update(const FrameFit& fit, const FitPowers& sum) {
    const FitPowers inverse = (sum + fit.floor_).rsqrt();
    pull_ = fit.weighted_ * inverse * inverse;
    push_ = fit.weights_ * inverse;
}

float FrameFit::Update::factorFor(const FitPowers& powers) const {
    constexpr float kLargestStep = 1e3F;
    const float step = std::min(kLargestStep, (pull_ * powers).sum() / ((push_ * powers).sum() + kTinyDivisor));
    return step * step;
}

void FrameFit::Update::applyTo(Part& part) const {
    part.gain = std::min(kMostPowerGain, part.gain * factorFor(part.powers));
}

float FrameFit::tryBeside(Part& newcomer, const FitPowers& others) const {
    constexpr int kRounds = 3;
    float othersGain = 0.9F;
    newcomer.gain = gainAlone(newcomer.powers) * (1 - othersGain);
    for (int round = 0; round < kRounds; ++round) {
        const Update update(*this, othersGain * others + newcomer.gain * newcomer.powers);
        update.applyTo(newcomer);
        othersGain = std::min(2.0F, othersGain * update.factorFor(others));
    }
    return costOf(othersGain * others + newcomer.gain * newcomer.powers);
}

} // namespace smalti
