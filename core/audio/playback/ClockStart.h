#pragma once

#include <cstdint>

namespace smalti {

/// The steady clock, in seconds.
double steadySeconds();

/// Works out when a device's count of frames read 0, from the times at which it asks for its buffers.
///
/// A buffer may be asked for late, but never early. So the start goes by the earliest of the last seconds, which a
/// busy machine does not shift as it would a mean.
class ClockStart {
public:
    /// `firstFrame` is the count at the first buffer.
    ClockStart(int rate, std::int64_t firstFrame) : rate_(rate), firstFrame_(firstFrame) {}

    /// The buffer that begins at `frame` is asked for at `now`, in seconds. It is safe on the audio thread.
    void follow(double now, std::int64_t frame, std::int64_t bufferFrames);

    /// The best estimate. It moves in steps, within four seconds of a dropout.
    [[nodiscard]] double found() const { return found_; }
    /// The same, but a small correction is made gradually, so that it never shows in a rhythm.
    [[nodiscard]] double smoothed() const { return smoothed_; }

private:
    int rate_;
    std::int64_t firstFrame_;
    double found_ = 0;
    double smoothed_ = 0;
    double earliest_ = 0;           ///< by any buffer since watchedSince_
    std::int64_t watchedSince_ = 0; ///< a frame
};

} // namespace smalti
