#pragma once

#include "core/audio/analysis/Rumble.h"
#include "core/audio/dsp/Resample.h"
#include "core/audio/dsp/Sound.h"
#include "core/base/Lazy.h"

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
    explicit AnalysisSignal(const Sound& sound) : seconds_(sound.seconds()), markers_(sound.markers) {
        const auto mono = std::make_shared<const Samples>(resample(mixToMono(sound), sound.rate, kAnalysisRate));
        owner_ = mono;
        samples_ = *mono;
    }
    /// Of samples that are ready, and that `owner` keeps.
    AnalysisSignal(std::shared_ptr<const void> owner, std::span<const float> samples, double seconds,
                   std::vector<double> markers)
        : owner_(std::move(owner)), samples_(samples), seconds_(seconds), markers_(std::move(markers)) {}

    [[nodiscard]] std::span<const float> samples() const { return samples_; }
    [[nodiscard]] std::span<const float> samples(Segment segment) const {
        return clampedSpan(samples_, toFrames(segment.onset, kAnalysisRate),
                           std::max<std::int64_t>(1, toFrames(segment.duration, kAnalysisRate)));
    }
    /// Fills `heard` with the samples from `start` on, without their offset and rumble, and with zeros beyond the
    /// sound's ends. Any thread.
    void readHeard(std::int64_t start, std::span<float> heard) const;

    /// The exact length of the original sound.
    [[nodiscard]] double seconds() const { return seconds_; }

    [[nodiscard]] const std::vector<double>& markers() const { return markers_; }

private:
    std::shared_ptr<const void> owner_;
    std::span<const float> samples_;
    double seconds_;
    std::vector<double> markers_;
    Lazy<Rumble> rumble_;
};

} // namespace smalti
