#pragma once

#include "dsp/Resample.h"
#include "dsp/Sound.h"

#include <span>

namespace smalti {

/// Every sound is analysed at this rate, which is what makes descriptors comparable between files.
inline constexpr int kAnalysisRate = 44'100;

/// A half-open stretch of time, in seconds.
struct Segment {
    double onset = 0;
    double duration = 0;

    [[nodiscard]] double end() const { return onset + duration; }
    bool operator==(const Segment&) const = default;
};

/// A sound as the analysis hears it: mono, at kAnalysisRate.
class AnalysisSignal {
public:
    explicit AnalysisSignal(const Sound& sound)
        : samples_(resample(mixToMono(sound), sound.rate, kAnalysisRate)), seconds_(sound.seconds()),
          markers_(sound.markers) {}

    [[nodiscard]] std::span<const float> samples() const { return samples_; }
    [[nodiscard]] std::span<const float> samples(Segment segment) const {
        return clampedSpan(samples_, toFrames(segment.onset, kAnalysisRate),
                           std::max<std::int64_t>(1, toFrames(segment.duration, kAnalysisRate)));
    }
    /// The exact length of the original sound.
    [[nodiscard]] double seconds() const { return seconds_; }

    [[nodiscard]] const std::vector<double>& markers() const { return markers_; }

private:
    Samples samples_;
    double seconds_;
    std::vector<double> markers_;
};

} // namespace smalti
