#pragma once

#include "core/audio/playback/BeatLine.h"
#include "core/audio/playback/Feed.h"
#include "core/audio/playback/GrainStream.h"
#include "core/audio/playback/Readers.h"
#include "core/audio/playback/SpeakerMeters.h"
#include "core/audio/playback/Stream.h"

#include <chrono>

namespace smalti {

class LockedLoop;

enum class VoiceId : std::uint64_t {};

/// A voice that has been started and has not yet ended.
struct Sounding {
    VoiceId id{};
    double seconds = 0; ///< how far it has got
};

/// Why a grain, or some of it, was not heard.
struct ReadProblem {
    std::string text;
    bool failed = false; ///< rather than came late

    bool operator==(const ReadProblem&) const = default;
};

/// What it takes to have a frame heard at a given time.
struct PlayerTiming {
    int rate = 0;
    double start = 0; ///< when frame 0 was rendered, as ClockStart::found()
    std::int64_t nextBuffer = 0;
    int masterLatency = 0; ///< in frames
    int deviceLatency = 0;
    std::optional<std::uint32_t> jackLead; ///< the player's count of frames less JACK's, where it plays on JACK
};

/// Mixes voices for an audio device, through a limiter. Any control thread may call the first group of members, and
/// none of those waits for a file. One audio thread calls render(), and meets the others only in lock-free queues.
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

    /// Starts the grain once its sound is there. Nothing sounds while the player is not running.
    VoiceId play(VoicePlan plan);
    /// Starts it with the next buffer.
    VoiceId play(SharedSound sound, Grain grain, bool loop = false);
    /// A stream runs until it is stopped. It is never the voice that makes way for a new one.
    VoiceId play(std::shared_ptr<Stream> stream);
    /// The same. It is silent unless it was made with the present panner().
    VoiceId play(std::shared_ptr<GrainStream> grains);
    VoiceId play(std::shared_ptr<LockedLoop> loop);

    /// Both fade out; the first not before the buffer that holds `frame`.
    void stop(VoiceId voice, std::int64_t frame = 0);
    void stopAll();
    /// From 0 to 1, reached smoothly.
    void setVolume(float gain);
    /// The beats that loops, pulses and paths keep to.
    void setBeatLine(const BeatLine& line);
    [[nodiscard]] BeatLine beatLine() const;

    /// Frees what has ended, and lists the rest, oldest first.
    std::vector<Sounding> poll();
    /// Those since the last call, each once.
    std::vector<ReadProblem> takeProblems();
    /// Whether any voice has sound that is yet to be read, and room for it.
    [[nodiscard]] bool isReading() const;
    /// The highest sample since the last call.
    float takePeak();
    /// The same for each speaker. There are none while it is not running.
    std::vector<SpeakerLevel> takeSpeakerLevels();

    /// How many frames have been rendered.
    [[nodiscard]] std::int64_t clock() const;
    /// The frame at which the next buffer begins, which is the earliest at which a voice can start or stop.
    [[nodiscard]] std::int64_t nextBuffer() const;
    /// Of the last buffer.
    [[nodiscard]] std::int64_t bufferFrames() const;
    /// The frame that is rendered at that time, on average.
    [[nodiscard]] std::int64_t frameAt(std::chrono::steady_clock::time_point time) const;
    [[nodiscard]] PlayerTiming timing() const;
    /// 0 while not running.
    [[nodiscard]] int rate() const;
    /// For stereo while not running.
    [[nodiscard]] std::shared_ptr<const Panner> panner() const;

    // For whoever drives the device, and only while render() is not being called.

    /// Throws an Error if the layout cannot be played.
    void start(int rate, const SpeakerLayout& layout = {});
    /// Ends every voice.
    void halt();

    /// On the audio thread, ahead of render(). The latency is in frames, and the other is as in Router.
    void noteDevice(int latency, std::optional<std::uint32_t> jackFrame);
    /// Fills the layout's channels. It never allocates, frees, locks or waits. `input` is for the streams, and may be
    /// empty.
    void render(const Bus& out, std::span<const float> input = {});
    /// For a layout of two.
    void render(std::span<float> left, std::span<float> right, std::span<const float> input = {});

private:
    struct State;

    std::shared_ptr<State> state_;
    Readers readers_;
};

} // namespace smalti
