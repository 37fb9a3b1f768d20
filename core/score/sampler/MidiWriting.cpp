#include "core/score/sampler/MidiFile.h"

#include <algorithm>
#include <map>

namespace smalti {

namespace {

/// At 120 beats a minute, a tick is 0.13 ms.
constexpr int kFileTicksInABeat = 3840;

std::string highByteFirst(std::uint64_t value, std::size_t bytes) {
    std::string text(bytes, '\0');
    for (std::size_t i = 0; i < bytes; ++i) {
        text[bytes - 1 - i] = static_cast<char>(value >> (8 * i));
    }
    return text;
}

/// Seven bits to a byte, with the top bit set in all but the last.
std::string variableLength(std::uint64_t value) {
    std::string text(1, static_cast<char>(value & 0x7FU));
    while ((value >>= 7U) != 0) {
        text.insert(text.begin(), static_cast<char>(0x80U | (value & 0x7FU)));
    }
    return text;
}

std::string metaEvent(std::uint8_t kind, const std::string& data) {
    return highByteFirst(0xFF00U | kind, 2) + variableLength(data.size()) + data;
}

/// By tick. Those of one tick stay in the order in which they were added.
using TimedEvents = std::multimap<std::int64_t, std::string>;

std::string trackChunk(TimedEvents events, std::int64_t end) {
    events.emplace(std::max(end, events.empty() ? 0 : events.rbegin()->first), metaEvent(0x2F, ""));
    std::string body;
    std::int64_t last = 0;
    for (const auto& [tick, event] : events) {
        body += variableLength(tick - std::exchange(last, tick)) + event;
    }
    return "MTrk" + highByteFirst(body.size(), 4) + body;
}

class TickClock {
public:
    explicit TickClock(const Metre& metre) : sections_(tempoMapOf(metre)) {}

    [[nodiscard]] std::int64_t tickAt(double time) const {
        const TempoSection& first = sections_.front();
        const TempoSection& last = sections_.back();
        // From the tempi as the file holds them, or a long piece would drift.
        const auto ticksIn = [](double seconds, const TempoSection& section) {
            return seconds * 1e6 / static_cast<double>(microsecondsOf(section)) * kFileTicksInABeat;
        };
        return std::llround(ticksIn(std::min(time, last.time), first) + ticksIn(std::max(0.0, time - last.time), last));
    }

    [[nodiscard]] TimedEvents events() const {
        TimedEvents events;
        for (const TempoSection& section : sections_) {
            constexpr std::uint64_t kQuartersAndClicks =
                0x021808; // a beat of 1/2², with 24 clocks and 8 thirty-seconds
            events.emplace(tickAt(section.time), metaEvent(0x58, highByteFirst(section.beatsInABar, 1) +
                                                                     highByteFirst(kQuartersAndClicks, 3)));
            events.emplace(tickAt(section.time), metaEvent(0x51, highByteFirst(microsecondsOf(section), 3)));
        }
        return events;
    }

private:
    static std::int64_t microsecondsOf(const TempoSection& section) { return std::llround(60e6 / section.tempo); }

    std::vector<TempoSection> sections_;
};

TimedEvents eventsOfTrack(const MidiTrack& track, const TickClock& clock) {
    const auto noteEvent = [](unsigned status, const MidiNote& note, int velocity) {
        return highByteFirst(status + note.channel, 1) + highByteFirst(std::lround(note.key), 1) +
               highByteFirst(velocity, 1);
    };
    TimedEvents events{{0, metaEvent(0x03, track.name)}};
    std::map<std::pair<int, double>, TimedEvents::iterator> releases; // the latest of each key
    for (const MidiNote& note : track.notes) {
        const std::int64_t start = clock.tickAt(note.time);
        const auto held = releases.find({note.channel, note.key});
        if (held != releases.end() && held->second->first > start) {
            events.emplace(start, events.extract(held->second).mapped());
        }
        events.emplace(start, noteEvent(0x90, note, note.velocity));
        releases[{note.channel, note.key}] =
            events.emplace(std::max(start + 1, clock.tickAt(note.time + note.seconds)), noteEvent(0x80, note, 0));
    }
    return events;
}

} // namespace

std::string midiFileBytes(std::span<const MidiTrack> tracks, const Metre& metre, double seconds) {
    const TickClock clock(metre);
    std::string bytes = "MThd" + highByteFirst(6, 4) + highByteFirst(1, 2) + highByteFirst(tracks.size() + 1, 2) +
                        highByteFirst(kFileTicksInABeat, 2);
    bytes += trackChunk(clock.events(), clock.tickAt(seconds));
    for (const MidiTrack& track : tracks) {
        bytes += trackChunk(eventsOfTrack(track, clock), clock.tickAt(seconds));
    }
    return bytes;
}

} // namespace smalti
