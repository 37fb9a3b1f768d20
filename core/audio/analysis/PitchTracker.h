#pragma once

#include "core/audio/dsp/Fft.h"

#include <span>
#include <vector>

namespace smalti {

struct PitchEstimate {
    float hertz = 0;   ///< 0 where the frame does not repeat at all
    float clarity = 0; ///< how exactly it repeats, from 0 to 1
};

/// Finds a frame's fundamental, from 40 Hz up, by the normalised square difference of McLeod and Wyvill.
class PitchTracker {
public:
    PitchTracker();

    /// `frame` is at kAnalysisRate and at most kFrameSize long. It must hold nearly two periods.
    PitchEstimate estimate(std::span<const float> frame);

private:
    /// Fills likeness_ with how like itself the frame is at each lag, from -1 to 1. False for a constant frame.
    bool compareWithItself(std::span<const float> frame);

    RealFft fft_;
    Samples centred_;
    Samples likeness_;
    std::vector<PitchEstimate> candidates_;
};

} // namespace smalti
