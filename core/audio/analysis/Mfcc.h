#pragma once

#include "core/audio/analysis/Descriptors.h"
#include "core/audio/analysis/MelSpectrum.h"

namespace smalti {

/// The frames that descriptors are measured on: 46 ms, every 23 ms.
inline constexpr std::size_t kFrameSize = 2048;
inline constexpr std::size_t kFrameHop = 1024;

using Mfccs = std::array<float, kMfccCount>;

/// A power 80 dB under the strongest of `powers`, and above 0 even for silence.
float floorUnder(std::span<const float> powers);

/// The bands in dB, with a floor 80 dB under the strongest. Because the floor follows the sound, neither its level
/// nor the noise of its bit depth shapes the result.
MelBands toDecibels(const MelBands& bands);

/// Mel-frequency cepstral coefficients (Davis and Mermelstein 1980): 1 to 24 of the orthonormal DCT-II. Coefficient 0,
/// which is only the level, is left out.
Mfccs cepstrumOf(const MelBands& decibels);

} // namespace smalti
