#pragma once

#include "core/audio/dsp/Voice.h"
#include "core/audio/playback/Stream.h"

#include <atomic>
#include <memory>
#include <span>
#include <vector>

namespace smalti {

enum class VoiceId : std::uint64_t {};

/// A voice that has been started and has not yet ended.
struct Sounding {
    VoiceId id{};
    double seconds = 0; ///< how far it has got
};

/// What became of a voice, in frames of the player's clock. The audio thread writes it.
struct VoiceTimes {
    std::atomic<std::int64_t> started = -1;
    std::atomic<std::int64_t> released = -1; ///< when it began to fade out early
    std::atomic<bool> ended = false;
};

/// Mixes voices for an audio device, through a limiter. One control thread calls the first group of members and one
/// audio thread calls render(); they meet only in lock-free queues.
class Player {
public:
    /// Beyond this many, the oldest voice fades out for each new one.
    static constexpr std::size_t kMostVoices = 256;
    /// How long a voice that is stopped takes to fade out.
    static constexpr double kReleaseSeconds = 0.012;

    Player();
    ~Player();
    Player(const Player&) = delete;
    Player& operator=(const Player&) = delete;

    /// Starts the grain with the next buffer. Nothing sounds while the player is not running.
    VoiceId play(std::shared_ptr<const Sound> sound, Grain grain, bool loop = false);
    /// Starts it at that frame of clock(), or with the next buffer if that has passed.
    VoiceId playAt(std::int64_t frame, std::shared_ptr<const Sound> sound, Grain grain,
                   std::shared_ptr<VoiceTimes> times);
    /// The stream runs until it is stopped. It is never the voice that makes way for a new one.
    VoiceId play(std::shared_ptr<Stream> stream);
    /// Both fade out; the first not before the buffer that holds `frame`.
    void stop(VoiceId voice, std::int64_t frame = 0);
    void stopAll();
    /// From 0 to 1, reached smoothly.
    void setVolume(float gain);

    /// Frees what has ended, and lists the rest, oldest first.
    std::vector<Sounding> poll();
    /// The highest sample since the last call.
    float takePeak();
    /// How many frames have been rendered.
    [[nodiscard]] std::int64_t clock() const;
    /// The frame at which the next buffer begins, which is the earliest at which a voice can start or stop.
    [[nodiscard]] std::int64_t nextBuffer() const;
    /// 0 while not running.
    [[nodiscard]] int rate() const;

    // For whoever drives the device, and only while render() is not being called.
    void start(int rate);
    /// Ends every voice.
    void halt();

    /// Fills the buffers. It never allocates, frees, locks or waits. `input` is for the streams, and may be empty.
    void render(std::span<float> left, std::span<float> right, std::span<const float> input = {});

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti
