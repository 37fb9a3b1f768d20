#pragma once

#include <span>

namespace smalti {

/// Stereo sound that is made while it is heard, such as a process on the live input. It is heard from the front.
class Stream {
public:
    Stream() = default;
    virtual ~Stream() = default;
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;

    /// Adds to the buffers, on the audio thread: it must not allocate, free, lock or wait. `input` is mono, finite
    /// and as long as they are, and silent while no input is open.
    virtual void mixInto(std::span<const float> input, std::span<float> left, std::span<float> right) = 0;
};

} // namespace smalti
