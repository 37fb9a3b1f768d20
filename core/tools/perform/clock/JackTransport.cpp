#include "core/audio/playback/ClockStart.h"
#include "core/audio/playback/JackClient.h"
#include "core/audio/playback/Latest.h"
#include "core/tools/perform/clock/OutsideClock.h"

#include <jack/transport.h>

#include <algorithm>
#include <cmath>

namespace smalti {
namespace {

/// What a timebase master says of a position, in quarter notes.
struct MasterBeat {
    double tempo = 0;
    double beatsInABar = 0;
    double beat = 0;
    double tick = 0; ///< the step that `beat` was rounded down to
};

/// Nothing where there is no master, or it makes no sense.
std::optional<MasterBeat> masterBeatOf(const jack_position_t& position) {
    constexpr double kLongestBar = 256;
    if ((position.valid & JackPositionBBT) == 0) {
        return std::nullopt;
    }
    const double quarters = 4.0 / position.beat_type; // in each of the master's beats
    MasterBeat master{.tempo = position.beats_per_minute * quarters,
                      .beatsInABar = position.beats_per_bar * quarters,
                      .tick = quarters / position.ticks_per_beat};
    master.beat =
        (position.bar - 1.0) * master.beatsInABar + (position.beat - 1.0) * quarters + position.tick * master.tick;
    if ((position.valid & JackBBTFrameOffset) != 0) {
        master.beat += position.bbt_offset * master.tempo / 60 / position.frame_rate;
    }
    const bool makesSense = master.tempo >= 1 && master.tempo <= kClockTempo.max && master.tick > 0 &&
                            master.tick <= quarters && master.beatsInABar > 0 && master.beatsInABar <= kLongestBar &&
                            std::isfinite(master.beat);
    return makesSense ? std::optional(master) : std::nullopt;
}

/// A client that looks at the transport in each of the server's cycles.
class TransportWatcher {
public:
    /// The transport as a cycle begins.
    struct Cycle {
        bool seen = false;
        bool rolling = false;
        std::optional<MasterBeat> master;
        double seconds = 0;      ///< of the transport
        double sinceSeconds = 0; ///< where it last started or was relocated
        double sinceBeat = 0;
        double time = 0;
        std::uint32_t jackFrame = 0;
    };

    explicit TransportWatcher(JackClient client)
        : rate_(static_cast<int>(jack_get_sample_rate(client.get()))), handle_(client.get()),
          client_(std::move(client)) {
        const auto process = [](jack_nframes_t frames, void* watcher) {
            static_cast<TransportWatcher*>(watcher)->look(frames);
            return 0;
        };
        jack_set_process_callback(handle_, process, this);
        jack_on_shutdown(handle_, [](void* gone) { *static_cast<std::atomic<bool>*>(gone) = true; }, &gone_);
        if (jack_activate(handle_) != 0) {
            gone_ = true;
        }
    }

    [[nodiscard]] bool isGone() const { return gone_; }
    const Cycle& latest() { return latest_.read(); }

private:
    /// On JACK's thread, under the rules of the audio callback.
    void look(jack_nframes_t frames) {
        start_.follow(steadySeconds(), counted_, frames);
        jack_position_t position{};
        Cycle cycle = last_;
        cycle.seen = true;
        cycle.rolling = jack_transport_query(handle_, &position) == JackTransportRolling;
        cycle.master = masterBeatOf(position);
        cycle.seconds = static_cast<double>(position.frame) / rate_;
        cycle.time = start_.found() + static_cast<double>(counted_) / rate_;
        cycle.jackFrame = jack_last_frame_time(handle_);

        const bool goesOn = last_.rolling && position.frame == expectedFrame_;
        if (goesOn && cycle.master && last_.master) {
            // Within the master's tick, the beat is where the tempo has carried it.
            const double carried = last_.master->beat + (cycle.seconds - last_.seconds) * last_.master->tempo / 60;
            const double intoTheTick = carried - cycle.master->beat;
            cycle.master->beat += std::clamp(intoTheTick, 0.0, cycle.master->tick);
            cycle.sinceBeat = std::min(cycle.sinceBeat, cycle.master->beat); // a change of metre renumbers the beats
        } else {
            cycle.sinceSeconds = goesOn ? cycle.sinceSeconds : cycle.seconds;
            cycle.sinceBeat = cycle.master ? cycle.master->beat : 0;
        }
        latest_.write(cycle);
        last_ = cycle;
        expectedFrame_ = position.frame + frames;
        counted_ += frames;
    }

    int rate_;
    ClockStart start_{rate_, 0};
    std::int64_t counted_ = 0;
    jack_nframes_t expectedFrame_ = 0;
    Cycle last_;
    Latest<Cycle> latest_;
    std::atomic<bool> gone_ = false;
    jack_client_t* handle_; ///< for the callback, which may run while the client is being closed
    JackClient client_;     ///< after all that its callbacks use
};

class JackTransportClock : public OutsideClock {
public:
    ClockReading read(const ClockSettings& settings) override {
        keepConnected();
        const TransportWatcher::Cycle cycle = watcher_ ? watcher_->latest() : TransportWatcher::Cycle();
        if (!cycle.seen) {
            return {};
        }
        // With no master the transport has only frames, which Smalti's own tempo divides into beats.
        const double beatsASecond = settings.bpm / 60;
        const MasterBeat now =
            cycle.master.value_or(MasterBeat{settings.bpm, settings.beatsInABar, cycle.seconds * beatsASecond});
        return {.status = {.state = cycle.rolling ? ClockStatus::State::Rolling : ClockStatus::State::Stopped,
                           .dictatesTempo = cycle.master.has_value(),
                           .dictatesBar = cycle.master.has_value()},
                .tempo = now.tempo,
                .beatsInABar = now.beatsInABar,
                .beat = now.beat,
                .since = cycle.master ? cycle.sinceBeat : cycle.sinceSeconds * beatsASecond,
                .time = cycle.time,
                .jackFrame = cycle.jackFrame};
    }

private:
    void keepConnected() {
        constexpr double kRetrySeconds = 1;
        if (watcher_ && watcher_->isGone()) {
            watcher_.reset();
            nextTry_ = steadySeconds() + kRetrySeconds; // a server that is stopping may still answer
        }
        if (!watcher_ && steadySeconds() >= nextTry_) {
            nextTry_ = steadySeconds() + kRetrySeconds;
            if (JackClient client = openJackClient("Smalti clock")) {
                watcher_.emplace(std::move(client));
            }
        }
    }

    std::optional<TransportWatcher> watcher_;
    double nextTry_ = 0;
};

} // namespace

std::unique_ptr<OutsideClock> followJackTransport() {
    return std::make_unique<JackTransportClock>();
}

} // namespace smalti
