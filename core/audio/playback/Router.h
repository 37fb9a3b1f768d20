#pragma once

#include "core/audio/playback/RtAudioSystem.h"

namespace smalti {

/// The devices that a stream is to use.
struct Route {
    Endpoint output;
    std::optional<Endpoint> input;
    InputChannels inputChannels;     ///< the input has all of them
    std::vector<int> outputChannels; ///< the output's for each of the layout's. Stereo may have only one
};

enum class StreamHealth : std::uint8_t {
    Well,
    Resized, ///< the server has changed the size of its buffers, which RtAudio cannot follow
    Lost
};

/// RtAudio carries the sound, but on a sound server it misnames devices, merges them and overrides the user's
/// connections. So a router names a system's devices and leads the stream to them. This one leaves both to RtAudio.
class Router {
public:
    /// `audio` must outlive it.
    explicit Router(RtAudioSystem& audio) : audio_(audio) {}
    virtual ~Router() = default;
    Router(const Router&) = delete;
    Router& operator=(const Router&) = delete;

    /// The default comes first. There are none if the system cannot be reached.
    virtual std::vector<Endpoint> endpoints(Direction direction) { return audio_.endpoints(direction); }

    /// Changes `plan`, which names the route's devices, into one that RtAudio can open, or throws an Error.
    virtual void prepare(const Route& /*route*/, StreamPlan& /*plan*/) {}
    /// As in RtAudioSystem.
    virtual int open(const StreamPlan& plan, RtAudioSystem::Callback callback) {
        return audio_.open(plan, std::move(callback));
    }
    virtual void start() { audio_.start(); }
    /// Called several times a second while the stream runs.
    virtual StreamHealth look() { return StreamHealth::Well; }
    virtual void streamClosing() {}

    /// About how many frames pass until a buffer of the open stream is heard.
    [[nodiscard]] virtual int latency(const StreamPlan& plan, int bufferFrames) const {
        return plan.buffersInHand() * bufferFrames;
    }
    /// For the audio thread: JACK's count of frames as this buffer begins. Nothing on another system.
    [[nodiscard]] virtual std::optional<std::uint32_t> jackFrame() const { return std::nullopt; }

protected:
    [[nodiscard]] RtAudioSystem& audio() const { return audio_; }

private:
    RtAudioSystem& audio_;
};

} // namespace smalti
