#include "core/audio/analysis/Mfcc.h"

#include "core/audio/dsp/Level.h"

#include <numbers>

namespace smalti {
namespace {

static_assert(kMfccCount == kDctOutputs);
using Cosines = std::array<float, kMelBandCount * kMfccCount>;

Cosines makeCosines() {
    Cosines cosines{};
    for (std::size_t band = 0; band < kMelBandCount; ++band) {
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            const double angle = std::numbers::pi * static_cast<double>(k + 1) * (static_cast<double>(band) + 0.5);
            cosines[band * kMfccCount + k] =
                static_cast<float>(std::sqrt(2.0 / kMelBandCount) * std::cos(angle / kMelBandCount));
        }
    }
    return cosines;
}

} // namespace

float floorUnder(std::span<const float> powers) {
    constexpr float kMinus80Db = 1e-8F;
    return peakOf(powers) * kMinus80Db + 1e-30F;
}

MelBands toDecibels(const MelBands& bands) {
    MelBands decibels{};
    powersToDb(bands, floorUnder(bands), decibels.data());
    return decibels;
}

Mfccs cepstrumOf(const MelBands& decibels) {
    static const Cosines cosines = makeCosines();
    Mfccs mfccs{};
    applyDct(decibels, cosines.data(), mfccs.data());
    return mfccs;
}

} // namespace smalti
