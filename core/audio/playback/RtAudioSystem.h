#pragma once

#include "core/audio/playback/DeviceSettings.h"
#include "core/audio/playback/Endpoint.h"

#include <chrono>
#include <functional>
#include <limits>
#include <memory>
#include <mutex>
#include <vector>

class RtAudio;

namespace smalti {

/// What RtAudio is to open.
struct StreamPlan {
    Endpoint output; ///< with as many channels as are to be opened, from its first on
    std::optional<Endpoint> input;
    InputChannels inputChannels; ///< those of the opened ones that are heard
    int rate = 0;
    int bufferFrames = 0;
    std::string clientName = "Smalti";
    std::vector<int> outputChannels; ///< the opened one for each of the layout's

    /// PulseAudio's own choice is about 200 ms. With an input the thread also waits for that, and needs more.
    [[nodiscard]] int buffersInHand() const { return input ? 8 : 4; }
};

/// One sound system, such as ALSA, and at most one stream on it. This is the only code that knows RtAudio.
class RtAudioSystem {
public:
    struct Names {
        std::string name;
        std::string label;
    };
    /// Each holds one channel after another. It is called on the audio thread.
    using Callback = std::function<void(float* output, const float* input, std::size_t frames)>;

    /// Those that RtAudio was built for. Sound servers come before ALSA, which would keep the card from other programs.
    static std::vector<Names> byPreference();
    /// RtAudio's probing goes through globals, so a thread holds this while it lists or opens devices.
    static std::unique_lock<std::mutex> lockProbing();

    explicit RtAudioSystem(const std::string& name);
    ~RtAudioSystem();
    RtAudioSystem(const RtAudioSystem&) = delete;
    RtAudioSystem& operator=(const RtAudioSystem&) = delete;

    /// The default comes first. It stops probing once it has found `most`.
    std::vector<Endpoint> endpoints(Direction direction, std::size_t most = std::numeric_limits<std::size_t>::max());

    /// Returns the size of the buffers that the device agreed to. Both throw an Error that says why if they cannot.
    int open(const StreamPlan& plan, Callback callback);
    void start();
    /// From now on RtAudio passes over each buffer, whatever its size. It does not wait, so a JACK callback can call
    /// it.
    void suspend();
    /// When JACK drops a client, RtAudio closes the stream on a thread of its own. Closing it as well would crash, so
    /// this waits for that, and leaves the stream to it if it takes too long. Nothing more may be called afterwards.
    void awaitClosing(std::chrono::milliseconds patience);

private:
    bool isJack_;
    Callback callback_;
    std::unique_ptr<RtAudio> audio_;
};

} // namespace smalti
