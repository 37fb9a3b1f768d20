#pragma once

#include "core/audio/dsp/Fft.h"

#include <span>
#include <vector>

namespace smalti {

struct PitchEstimate {
    float hertz = 0;   ///< 0 where the frame does not repeat at all
    float clarity = 0; ///< how exactly it repeats, from 0 to 1
};

/// Finds a frame's fundamental, from 40 Hz up, by the method of McLeod and Wyvill (2005).
class PitchTracker {
public:
    PitchTracker();

    /// `frame` is at kAnalysisRate and at most kFrameSize long. It must hold nearly two periods.
    PitchEstimate estimate(std::span<const float> frame);

private:
    /// The normalised square difference function, from -1 to 1 at each lag. False for a constant frame.
    bool computeNsdf(std::span<const float> frame);
    /// The highest peak in each of the NSDF's positive lobes but the one at lag 0, in order of lag.
    void findKeyMaxima();

    RealFft fft_;
    Samples centred_;
    Samples nsdf_;
    std::vector<PitchEstimate> keyMaxima_;
};

} // namespace smalti
