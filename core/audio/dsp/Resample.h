#pragma once

#include "core/audio/dsp/Sound.h"

#include <memory>

namespace smalti {

/// Changes the sample rate with no delay. The length is rounded to the nearest sample, but some never become none.
Samples resample(Samples samples, double fromRate, double toRate);
Sound resample(Sound sound, int rate);

/// How long so many frames become.
std::int64_t resampledFrames(std::int64_t frames, double fromRate, double toRate);

/// The same for one channel that comes in blocks. What it returns holds until its next call.
class StreamResampler {
public:
    StreamResampler(double fromRate, double toRate);

    std::span<const float> process(std::span<const float> samples);
    /// What is left at the end.
    std::span<const float> finish();

private:
    std::span<const float> run(const float* samples, std::size_t count);

    double ratio_;
    std::shared_ptr<void> state_; ///< null where the rates are equal
    Samples output_;
};

} // namespace smalti
