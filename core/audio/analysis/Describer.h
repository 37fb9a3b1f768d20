#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Descriptors.h"
#include "core/audio/analysis/Mfcc.h"
#include "core/audio/analysis/PitchTracker.h"
#include "core/base/Progress.h"

#include <span>
#include <vector>

namespace smalti {

/// Measures every descriptor of one unit from its own samples alone, so that a neighbour's attack never leaks in.
/// Frames count in proportion to their amplitude, so that a long quiet tail does not outvote what is heard.
/// One thread at a time. docs/descriptors.md gives the definitions.
class Describer {
public:
    /// `samples` are mono at kAnalysisRate, of any length. Every result is finite.
    DescriptorValues describe(std::span<const float> samples);

private:
    struct Frame {
        std::span<const float> samples;
        double weight = 0;
    };

    void describeSpectra(DescriptorValues& values);
    void describePitch(DescriptorValues& values);

    MelSpectrum spectrum_{kFrameSize};
    PitchTracker pitchTracker_;
    std::vector<Frame> frames_;
};

/// Describes each segment, in parallel.
std::vector<DescriptorValues> describeSegments(const AnalysisSignal& signal, std::span<const Segment> segments,
                                               const Progress& progress = Progress::unwatched());

/// Describes a whole sound as if it were one unit.
DescriptorValues describeSound(const Sound& sound);

} // namespace smalti
