#pragma once

#include "core/audio/playback/RtAudioSystem.h"

#include <pulse/simple.h>

#include <atomic>
#include <thread>

namespace smalti {

/// A stream on all the channels of a PulseAudio device, as they are. RtAudio cannot give the server a map of channels,
/// so with it the server refuses more than six, and mixes the others into the wrong speakers.
class PulseStream {
public:
    /// The maps are those of the plan's devices. Throws an Error that says why if it cannot be opened.
    PulseStream(const StreamPlan& plan, const pa_channel_map& outputMap, const pa_channel_map& inputMap,
                RtAudioSystem::Callback callback);

    void start();
    [[nodiscard]] bool isLost() const { return lost_; }

private:
    using Connection = std::unique_ptr<pa_simple, decltype(&pa_simple_free)>;

    void run(const std::stop_token& stop);

    std::size_t frames_;
    std::size_t outputChannels_;
    std::size_t inputChannels_;
    RtAudioSystem::Callback callback_;
    Connection output_{nullptr, &pa_simple_free};
    Connection input_{nullptr, &pa_simple_free};
    std::atomic<bool> lost_ = false;
    std::jthread thread_; ///< last, so that it stops before the rest goes
};

} // namespace smalti
