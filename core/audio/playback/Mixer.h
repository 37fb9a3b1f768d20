#pragma once

#include "core/audio/playback/ClockStart.h"
#include "core/audio/playback/Feed.h"
#include "core/audio/playback/GrainStream.h"
#include "core/audio/playback/Latest.h"
#include "core/audio/playback/LockedLoop.h"
#include "core/audio/playback/SpeakerMeters.h"
#include "core/audio/playback/Stream.h"
#include "core/audio/space/Master.h"

#include <readerwriterqueue/readerwriterqueue.h>

#include <limits>

namespace smalti {

/// A voice as both sides of the player see it. It has one of `feed`, `stream`, `grains` and `loop`. The control side
/// frees it, and only after its times say that it has ended.
struct Playing {
    std::optional<Feed> feed;
    std::shared_ptr<Stream> stream;
    std::shared_ptr<GrainStream> grains;
    std::shared_ptr<LockedLoop> loop;
    std::shared_ptr<VoiceTimes> times = std::make_shared<VoiceTimes>();
    std::atomic<std::int64_t> stopAt = std::numeric_limits<std::int64_t>::max();
    std::atomic<double> seconds = 0;
    std::atomic<bool> starved = false; ///< some of its sound came too late
};

/// What lasts from one device to the next. The audio thread writes all but the volume and the beats.
struct PlayerGauges {
    std::atomic<std::int64_t> clock = 0;
    std::atomic<std::int64_t> nextBuffer = 0;
    std::atomic<std::int64_t> bufferFrames = 0;
    std::atomic<double> clockStart = 0;      ///< when the clock read 0, in seconds of the steady clock
    std::atomic<double> foundStart = 0;      ///< the same, not smoothed
    std::atomic<std::int64_t> jackLead = -1; ///< the clock less JACK's, modulo 2³²; negative on another system
    Latest<BeatLine> beats;
    std::atomic<int> deviceLatency = 0;
    std::atomic<float> volume = 1;
    std::atomic<float> peak = 0;
};

/// The audio thread's side of the Player, for one rate and one layout. Private to the Player.
class Mixer {
public:
    /// `gauges` must outlive it.
    Mixer(PlayerGauges& gauges, const SpeakerLayout& layout, int rate);

    [[nodiscard]] int rate() const { return rate_; }
    [[nodiscard]] const std::shared_ptr<const Panner>& panner() const { return panner_; }
    SpeakerMeters& meters() { return meters_; }
    [[nodiscard]] int latency() const { return static_cast<int>(master_.latency()); }

    /// One control thread at a time. False if too many are waiting.
    bool start(Playing& playing) { return starts_.try_enqueue(&playing); }

    void render(const Bus& out, std::span<const float> input);

private:
    static constexpr std::size_t kChunk = 256;

    struct Slot {
        Playing* playing;
        std::int64_t position = 0;  ///< negative until it starts
        std::int64_t released = -1; ///< frames since it began to fade out early
    };

    void takeStarts();
    void releaseVoices();
    void renderChunk(std::span<const float> given, const Bus& out);
    /// Returns whether the voice has ended.
    bool mix(Slot& slot, std::span<const float> input, const Bus& bus);
    void add(const Slot& slot, std::span<const float> input, const Bus& bus);

    moodycamel::ReaderWriterQueue<Playing*> starts_{1024};
    PlayerGauges& gauges_;
    int rate_;
    float volume_;
    std::shared_ptr<const Panner> panner_;
    std::vector<Send> frontSends_;
    Master master_;
    SpeakerMeters meters_;
    BusBuffer mix_;
    BusBuffer fading_;
    BusBuffer stereo_{2, kChunk};
    std::vector<Slot> slots_; ///< oldest first
    ClockStart start_{rate_, gauges_.clock};
    BeatLine beats_; ///< for this buffer
};

} // namespace smalti
