#include "core/tools/perform/clock/BeatClock.h"

#include <cmath>

namespace smalti {
namespace {

/// Null if the system will not have it, such as for want of file descriptors.
std::unique_ptr<OutsideClock> reachClock(ClockSource source, double tempo) {
    try {
        if (source == ClockSource::Link) {
            return joinLink(tempo);
        }
        return source == ClockSource::Jack ? followJackTransport() : followMidiClock();
    } catch (const std::exception&) {
        return nullptr;
    }
}

} // namespace

BeatLine lineOfReading(const ClockReading& reading, const PlayerTiming& timing, double offsetMs) {
    double frame = (reading.time - timing.start) * timing.rate - timing.deviceLatency;
    if (reading.jackFrame && timing.jackLead) {
        // The two share their cycles, and the way to the speakers. JACK's count wraps, so it goes by the difference.
        const std::uint32_t wrapped = *reading.jackFrame + *timing.jackLead;
        const auto ahead = static_cast<std::int32_t>(wrapped - static_cast<std::uint32_t>(timing.nextBuffer));
        frame = static_cast<double>(timing.nextBuffer + ahead);
    }
    return {.tempo = reading.tempo,
            .beatsInABar = reading.beatsInABar,
            .frame = frame - timing.masterLatency + offsetMs / 1000 * timing.rate,
            .beat = reading.beat,
            .rolling = reading.status.state == ClockStatus::State::Rolling,
            .since = reading.since,
            .rate = timing.rate};
}

void BeatClock::setSource(ClockSource source) {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(source_, source) == source) {
        return;
    }
    status_ = {.state = source == ClockSource::Own ? ClockStatus::State::Rolling : ClockStatus::State::Absent};
    proposed_.reset(); // joining a session must not change its tempo
    rollOn(settings_.bpm);
    if (!thread_.joinable()) {
        thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
    }
    changed_.notify_all();
}

void BeatClock::setSettings(const ClockSettings& settings) {
    std::unique_lock lock(mutex_);
    const ClockSettings before = std::exchange(settings_, settings);
    if (runsFree() && before.beatsInABar != settings.beatsInABar) {
        rollOn(line().tempo);
    }
    lock.unlock();
    if (before.bpm != settings.bpm) {
        proposeTempo(settings.bpm);
    }
}

void BeatClock::proposeTempo(double tempo) {
    const std::scoped_lock lock(mutex_);
    if (runsFree()) {
        rollOn(tempo);
    } else {
        proposed_ = tempo;
    }
}

void BeatClock::rollOn(double tempo) {
    const auto now = static_cast<double>(player_.nextBuffer());
    player_.setBeatLine(
        {.tempo = tempo, .beatsInABar = settings_.beatsInABar, .frame = now, .beat = line().beatAt(now)});
}

void BeatClock::restart() {
    constexpr double kLeadSeconds = 0.005; // with a buffer, for whatever is to begin on that bar
    const std::scoped_lock lock(mutex_);
    if (source_ == ClockSource::Own) {
        const std::int64_t frame =
            player_.nextBuffer() + player_.bufferFrames() + toFrames(kLeadSeconds, player_.rate());
        player_.setBeatLine({.tempo = line().tempo,
                             .beatsInABar = settings_.beatsInABar,
                             .frame = static_cast<double>(frame),
                             .since = 0});
    }
}

ClockStatus BeatClock::status() const {
    const std::scoped_lock lock(mutex_);
    return status_;
}

void BeatClock::run(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [this] { return source_ != ClockSource::Own; }) && !stop.stop_requested()) {
        const ClockSource source = source_;
        lock.unlock();
        follow(source, stop);
        lock.lock();
    }
}

void BeatClock::follow(ClockSource source, const std::stop_token& stop) {
    constexpr std::chrono::milliseconds kLook(3);
    std::unique_ptr<OutsideClock> outside; // ahead of the lock, so that it ends without it
    std::unique_lock lock(mutex_);
    const auto isUnwanted = [&] { return source_ != source || stop.stop_requested(); };
    for (; !isUnwanted(); changed_.wait_for(lock, stop, outside ? kLook : std::chrono::seconds(1), isUnwanted)) {
        const ClockSettings settings = settings_;
        const std::optional<double> proposed = std::exchange(proposed_, std::nullopt);
        lock.unlock();
        if (!outside) {
            outside = reachClock(source, settings.bpm);
        } else if (proposed) {
            outside->proposeTempo(*proposed);
        }
        const ClockReading reading = outside ? outside->read(settings) : ClockReading();
        lock.lock();
        if (!isUnwanted()) {
            status_ = reading.status;
        }
        if (!isUnwanted() && !runsFree()) {
            player_.setBeatLine(lineOfReading(reading, player_.timing(), settings.offsetMs));
        }
    }
}

} // namespace smalti
