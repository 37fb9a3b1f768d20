#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/SpectrumKernels.h"
#include "core/audio/dsp/Fft.h"

#include <array>
#include <span>
#include <vector>

namespace smalti {

inline constexpr std::size_t kMelBandCount = 40;
using MelBands = std::array<float, kMelBandCount>;

inline constexpr double kLowestMelHertz = 30;

/// In hertz, where the band peaks in the usual bank: that from kLowestMelHertz at kAnalysisRate.
double melCentre(std::size_t band);

/// Turns frames into power spectra and 40 mel bands up to 16 kHz, or to the Nyquist frequency if that is lower. One
/// thread at a time.
class MelSpectrum {
public:
    /// With a `ratio`, the bands are those that the sound would have if it were played so many times as fast.
    explicit MelSpectrum(std::size_t windowSize, int rate = kAnalysisRate, double lowestHertz = kLowestMelHertz,
                         double ratio = 1);

    /// The mean power in each triangular band, so that white noise gives level bands. A frame shorter than the
    /// window gets a Hann window of its own length.
    const MelBands& analyse(std::span<const float> frame);

    /// The last frame's power in each bin. The bins sum to the frame's mean square.
    [[nodiscard]] std::span<const float> power() const { return std::span(power_).first(window_.size() / 2 + 1); }

    /// The bands of any such spectrum. It must go on for kSpectrumLanes beyond its last bin.
    [[nodiscard]] MelBands bandsOf(std::span<const float> power) const;

    /// The chain rule back through analyse(), for its last frame, which must have been whole. From the slopes of a cost
    /// in the first bins' powers and in the bands, this adds the slope in each sample to `sampleSlopes`.
    void addSlopes(std::span<const float> binSlopes, const MelBands& bandSlopes, std::span<float> sampleSlopes);

private:
    RealFft fft_;
    Samples window_;
    Samples shortWindow_;
    Samples power_;
    std::array<BandSpan, kMelBandCount> spans_{};
    Samples weights_;
    MelBands bands_{};
};

} // namespace smalti
