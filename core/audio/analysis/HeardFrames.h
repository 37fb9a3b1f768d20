#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Curves.h"
#include "core/base/Progress.h"

#include <functional>

namespace smalti {

/// The cutting methods' frames are centred on every multiple of this many samples: 11.6 ms.
inline constexpr FrameIndex kCutHop = 512;

constexpr FrameIndex framesIn(double seconds) {
    return static_cast<FrameIndex>(seconds * kAnalysisRate / kCutHop);
}

inline FrameIndex frameCountOf(const AnalysisSignal& signal) {
    return std::ssize(signal.samples()) / kCutHop + 1;
}

/// Half-open, in samples at kAnalysisRate.
struct SampleRange {
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// Reads overlapping frames of what is heard (AnalysisSignal::readHeard), through a buffer that stays in the
/// processor's cache. It is quickest in rising order. One thread at a time.
class HeardFrames {
public:
    HeardFrames(const AnalysisSignal& signal, std::size_t size) : signal_(&signal), size_(size) {}

    /// The samples around the frame's centre. They hold until the next call.
    std::span<const float> at(FrameIndex frame);

private:
    const AnalysisSignal* signal_;
    std::size_t size_;
    FrameIndex first_ = 0;
    Samples buffer_;
};

/// Calls `work` in parallel for runs of frames, from `first` up to `end`, that together make up `count`. The runs are
/// the same for any number of threads.
void forRunsOfFrames(FrameIndex count, const Progress& progress,
                     const std::function<void(FrameIndex first, FrameIndex end)>& work);

/// 10 log10, and finite for digital silence. Unlike powerToDb, it has no floor that a quiet recording could reach.
inline float unflooredDb(float power) {
    constexpr float kLeastPower = 1e-30F;
    return 10 * std::log10(power + kLeastPower);
}

} // namespace smalti
