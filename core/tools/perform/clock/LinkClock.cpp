#include "core/audio/playback/ClockStart.h"
#include "core/tools/perform/clock/OutsideClock.h"

#include <ableton/Link.hpp>

namespace smalti {
namespace {

class LinkClock : public OutsideClock {
public:
    explicit LinkClock(double tempo) : link_(tempo) { link_.enable(true); }

    ClockReading read(const ClockSettings& settings) override {
        const bool sharesStarts = settings.linkStartStop != 0;
        const double quantum = settings.beatsInABar; // peers agree on the phase within it
        link_.enableStartStopSync(sharesStarts);
        ableton::Link::SessionState session = link_.captureAppSessionState();
        const bool playing = sharesStarts && session.isPlaying();
        if (playing && !wasPlaying_ && link_.numPeers() > 0) {
            session.requestBeatAtStartPlayingTime(0, quantum); // the others count in to the next bar too
            link_.commitAppSessionState(session);
        }
        wasPlaying_ = playing;

        ClockReading reading{.tempo = session.tempo(), .beatsInABar = quantum};
        reading.status.state = playing || !sharesStarts ? ClockStatus::State::Rolling : ClockStatus::State::Stopped;
        reading.status.peers = static_cast<int>(link_.numPeers());
        if (reading.status.state == ClockStatus::State::Stopped) {
            return reading; // at beat 0, where it will start
        }
        reading.since = playing ? 0 : reading.since;
        // Link's time is another than the steady clock's. The two are read again if the thread was held up in between.
        constexpr double kLongestLook = 1e-4;
        constexpr int kMostLooks = 4;
        for (int look = 0; look < kMostLooks && steadySeconds() - reading.time > kLongestLook; ++look) {
            reading.time = steadySeconds();
            reading.beat = session.beatAtTime(link_.clock().micros(), quantum);
        }
        return reading;
    }

    void proposeTempo(double tempo) override {
        ableton::Link::SessionState session = link_.captureAppSessionState();
        session.setTempo(tempo, link_.clock().micros());
        link_.commitAppSessionState(session);
    }

private:
    ableton::Link link_;
    bool wasPlaying_ = false;
};

} // namespace

std::unique_ptr<OutsideClock> joinLink(double tempo) {
    return std::make_unique<LinkClock>(tempo);
}

} // namespace smalti
