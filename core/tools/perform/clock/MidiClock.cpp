#include "core/tools/perform/clock/MidiClock.h"

#include "core/audio/playback/ClockStart.h"
#include "core/tools/perform/MidiInput.h"

#include <cmath>

namespace smalti {
namespace {

enum MidiClockStatus : std::uint8_t {
    SongPosition = 0xF2,
    TimingClock = 0xF8,
    SongStart = 0xFA,
    SongContinue = 0xFB,
    SongStop = 0xFC
};

constexpr double kTicksInABeat = 24;
constexpr std::int64_t kTicksInASixteenth = 6;
/// Four ticks at the slowest tempo.
constexpr double kLongestTickGap = 0.5;

bool concernsTheClock(std::span<const unsigned char> message) {
    if (message.size() == 3) {
        return message[0] == SongPosition && message[1] < 128 && message[2] < 128;
    }
    return message.size() == 1 && (message[0] == TimingClock || (message[0] >= SongStart && message[0] <= SongStop));
}

class MidiInputClock : public OutsideClock {
public:
    ClockReading read(const ClockSettings& settings) override {
        const std::scoped_lock lock(mutex_);
        return clock_.read(settings, steadySeconds());
    }

private:
    void receive(const std::string& port, std::span<const unsigned char> message, double time) {
        const std::scoped_lock lock(mutex_);
        clock_.receive(port, message, time);
    }

    std::mutex mutex_;
    MidiClock clock_;
    MidiInput input_{{.receive = std::bind_front(&MidiInputClock::receive, this)}};
};

} // namespace

void MidiClock::receive(const std::string& port, std::span<const unsigned char> message, double time) {
    const bool isTaken = lastHeard_ && port != port_ && time - *lastHeard_ <= kLongestTickGap;
    if (!concernsTheClock(message) || isTaken) {
        return;
    }
    if (port != port_) {
        port_ = port;
        run_ = Run::Armed;
    }
    lastHeard_ = time;
    if (message[0] == TimingClock) {
        tick(time);
    } else if (message[0] == SongStop) {
        run_ = Run::Stopped;
    } else if (message[0] == SongPosition) {
        nextTick_ = (message[2] * 128 + message[1]) * kTicksInASixteenth;
        run_ = run_ == Run::Rolling ? Run::Armed : run_; // some sequencers relocate without stopping
    } else {
        nextTick_ = message[0] == SongStart ? 0 : nextTick_;
        run_ = Run::Armed;
    }
}

void MidiClock::tick(double time) {
    const bool followsAGap = time - std::exchange(lastTick_, time) > kLongestTickGap;
    if (followsAGap && run_ == Run::Rolling && fit_.period() > 0) {
        // The ticks that were lost are counted in, so that the bar stays where it was.
        nextTick_ += std::llround((time - fit_.time()) / fit_.period()) - 1;
    }
    if (followsAGap || run_ == Run::Armed) {
        fit_.restart();
    }
    fit_.add(time);
    if (run_ == Run::Armed) {
        run_ = Run::Rolling;
        firstTick_ = nextTick_;
    }
    nextTick_ += run_ == Run::Rolling ? 1 : 0;
}

ClockReading MidiClock::read(const ClockSettings& settings, double now) const {
    // Many sequencers send no ticks while they are stopped, so silence is no fault then.
    if (!lastHeard_ || (run_ != Run::Stopped && now - *lastHeard_ > kLongestTickGap)) {
        return {};
    }
    const bool rolls = run_ == Run::Rolling;
    return {.status = {.state = rolls ? ClockStatus::State::Rolling : ClockStatus::State::Stopped,
                       .dictatesTempo = true,
                       .port = port_},
            .tempo = fit_.period() > 0 ? kClockTempo.nearest(60 / (kTicksInABeat * fit_.period())) : settings.bpm,
            .beatsInABar = settings.beatsInABar,
            .beat = static_cast<double>(rolls ? nextTick_ - 1 : nextTick_) / kTicksInABeat,
            .since = static_cast<double>(firstTick_) / kTicksInABeat,
            .time = rolls ? fit_.time() : now};
}

std::unique_ptr<OutsideClock> followMidiClock() {
    return std::make_unique<MidiInputClock>();
}

} // namespace smalti
