#pragma once

#include "core/audio/dsp/Fft.h"

#include <span>
#include <vector>

namespace smalti {

struct PitchEstimate {
    float hertz = 0;   ///< 0 where the frame does not repeat at all
    float clarity = 0; ///< how exactly it repeats, from 0 to 1
};

/// Finds a frame's fundamental by the method of McLeod and Wyvill (2005).
class PitchTracker {
public:
    /// Nearly four periods of a piano's lowest A.
    static constexpr std::size_t kDeepFrameSize = 6144;

    PitchTracker();

    /// From 40 Hz up. `frame` is at kAnalysisRate and at most kFrameSize long. It must hold nearly two periods.
    PitchEstimate estimate(std::span<const float> frame);

    /// Whether deepen() is worth its time, given an estimate and the power spectrum of its frame.
    static bool mayBeDeeper(PitchEstimate estimate, std::span<const float> power);
    /// A fundamental from 26 to 45 Hz, where that explains `frame` better than `estimate` explained its middle; or else
    /// `estimate`. `frame` is at most kDeepFrameSize long.
    PitchEstimate deepen(PitchEstimate estimate, std::span<const float> frame);

private:
    /// For a frame at any `rate`, with periods under `lags`. The FFT must have room for both.
    PitchEstimate estimateWith(RealFft& fft, std::span<const float> frame, std::size_t lags, float rate);
    /// The normalised square difference function, from -1 to 1 at each lag. False for a constant frame.
    bool computeNsdf(RealFft& fft, std::span<const float> frame, std::size_t lags);
    /// The highest peak in each of the NSDF's positive lobes but the one at lag 0, in order of lag.
    void findKeyMaxima(float rate);

    RealFft fft_;
    RealFft deepFft_;
    Samples decimated_;
    Samples centred_;
    Samples nsdf_;
    std::vector<PitchEstimate> keyMaxima_;
};

} // namespace smalti
