#include "core/score/sampler/MidiFile.h"

#include "core/audio/io/RiffChunks.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"

#include <algorithm>
#include <deque>
#include <map>

namespace smalti {

namespace {

class MidiBytes {
public:
    explicit MidiBytes(std::string_view bytes) : bytes_(bytes) {}

    [[nodiscard]] std::size_t left() const { return bytes_.size(); }
    std::string_view take(std::size_t count) {
        if (count > bytes_.size()) {
            throw Error(phrase("the MIDI file is cut short"));
        }
        return std::exchange(bytes_, bytes_.substr(count)).substr(0, count);
    }
    /// With the high byte first.
    std::uint32_t number(std::size_t bytes) { return static_cast<std::uint32_t>(bigEndianAt(take(bytes), 0, bytes)); }
    std::uint32_t variable() {
        std::uint32_t value = 0;
        for (int count = 0; count < 4; ++count) {
            const std::uint32_t byte = number(1);
            value = value << 7U | (byte & 0x7FU);
            if (byte < 0x80) {
                return value;
            }
        }
        throw Error(phrase("the MIDI file is damaged"));
    }

private:
    std::string_view bytes_;
};

/// A channel message, or one of the two meta events that tell the time.
struct MidiEvent {
    enum Kind : std::uint8_t {
        NoteOff = 0x80,
        NoteOn = 0x90,
        Controller = 0xB0,
        Bend = 0xE0,
        Tempo = 0x51,
        Signature = 0x58
    };

    std::int64_t tick = 0;
    std::uint32_t kind = 0;
    std::uint32_t channel = 0;
    std::uint32_t first = 0;
    std::uint32_t second = 0;
};

/// Adds its events from `tick` on, and returns the tick at which it ends.
std::int64_t readMidiTrack(MidiBytes bytes, std::int64_t tick, std::vector<MidiEvent>& events) {
    constexpr std::uint32_t kEndOfTrack = 0x2F;
    std::uint32_t running = 0;
    while (bytes.left() > 0) {
        tick += bytes.variable();
        const std::uint32_t lead = bytes.number(1);
        if (lead == 0xFF) {
            const std::uint32_t kind = bytes.number(1);
            if (kind == kEndOfTrack) {
                break;
            }
            MidiBytes data(bytes.take(bytes.variable()));
            if (kind == MidiEvent::Tempo && data.left() == 3) {
                events.push_back({tick, kind, 0, data.number(3)});
            } else if (kind == MidiEvent::Signature && data.left() >= 2) {
                events.push_back({tick, kind, 0, data.number(1), data.number(1)});
            }
        } else if (lead == 0xF0 || lead == 0xF7) {
            bytes.take(bytes.variable());
        } else if (lead > 0xF0 || (lead < 0x80 && running == 0)) {
            throw Error(phrase("the MIDI file is damaged"));
        } else {
            running = lead >= 0x80 ? lead : running;
            const std::uint32_t kind = running & 0xF0U;
            const std::uint32_t first = (lead >= 0x80 ? bytes.number(1) : lead) & 0x7FU;
            const bool hasOneByte = kind == 0xC0 || kind == 0xD0;
            events.push_back({tick, kind, running & 0x0FU, first, hasOneByte ? 0 : bytes.number(1) & 0x7FU});
        }
    }
    return tick;
}

/// Follows the keys, the pedal and the bend of one channel.
class MidiChannel {
public:
    void take(const MidiEvent& event, double time, std::vector<MidiNote>& notes) {
        constexpr double kBendCentre = 8192;
        if (event.kind == MidiEvent::NoteOn && event.second > 0) {
            // The same key again ends a note that only the pedal holds.
            endNotes(pedalled_[event.first], time, notes);
            held_[event.first].push_back(notes.size());
            notes.push_back({time, 0, event.first + bend_ * bendRange_, static_cast<int>(event.second),
                             static_cast<int>(event.channel)});
        } else if (event.kind == MidiEvent::NoteOn || event.kind == MidiEvent::NoteOff) {
            release(event.first, time, notes);
        } else if (event.kind == MidiEvent::Bend) {
            bend_ = (event.second * 128 + event.first - kBendCentre) / kBendCentre;
        } else if (event.kind == MidiEvent::Controller) {
            control(event.first, event.second, time, notes);
        }
    }

    void endAll(double time, std::vector<MidiNote>& notes) {
        endKeys(held_, time, notes);
        endKeys(pedalled_, time, notes);
    }

private:
    /// For each key, the places of its sounding notes in the list, the earliest first.
    using Keys = std::map<std::uint32_t, std::deque<std::size_t>>;

    static void endNotes(std::deque<std::size_t>& sounding, double time, std::vector<MidiNote>& notes) {
        for (const std::size_t index : std::exchange(sounding, {})) {
            notes[index].seconds = time - notes[index].time;
        }
    }

    static void endKeys(Keys& keys, double time, std::vector<MidiNote>& notes) {
        for (auto& [key, sounding] : keys) {
            endNotes(sounding, time, notes);
        }
    }

    void release(std::uint32_t key, double time, std::vector<MidiNote>& notes) {
        if (std::deque<std::size_t>& sounding = held_[key]; !sounding.empty()) {
            pedalled_[key].push_back(sounding.front());
            sounding.pop_front();
        }
        if (!pedal_) {
            endNotes(pedalled_[key], time, notes);
        }
    }

    void control(std::uint32_t number, std::uint32_t value, double time, std::vector<MidiNote>& notes) {
        enum : std::uint8_t {
            DataEntry = 6,
            Pedal = 64,
            UnregisteredLow = 98,
            UnregisteredHigh,
            RegisteredLow,
            RegisteredHigh,
            AllSoundOff = 120,
            AllNotesOff = 123
        };
        if (number == Pedal) {
            pedal_ = value >= 64;
            if (!pedal_) {
                endKeys(pedalled_, time, notes);
            }
        } else if (number == RegisteredLow || number == RegisteredHigh) {
            parameter_.at(number - RegisteredLow) = value;
        } else if (number == UnregisteredLow || number == UnregisteredHigh) {
            parameter_ = kNoParameter;
        } else if (number == DataEntry && parameter_ == kBendRangeParameter) {
            bendRange_ = value;
        } else if (number == AllSoundOff || number == AllNotesOff) {
            endAll(time, notes);
        }
    }

    static constexpr std::array<std::uint32_t, 2> kNoParameter{127, 127};
    static constexpr std::array<std::uint32_t, 2> kBendRangeParameter{0, 0};

    Keys held_;
    Keys pedalled_;
    double bend_ = 0;
    double bendRange_ = 2; ///< semitones
    std::array<std::uint32_t, 2> parameter_ = kNoParameter;
    bool pedal_ = false;
};

/// `division` is the header's: ticks in a beat, or else frames in a second, negated, and ticks in a frame.
MidiContent playMidiEvents(const std::vector<MidiEvent>& events, std::int64_t end, std::uint32_t division) {
    const bool byFrames = division >= 0x8000;
    const std::uint32_t frames = 256 - (division >> 8U);
    const double ticksInASecond = (frames == 29 ? 29.97 : frames) * (division & 0xFFU);
    if (division == 0 || (byFrames && ticksInASecond == 0)) {
        throw Error(phrase("the MIDI file is damaged"));
    }
    MidiContent content;
    Metre metre{.tempo = 120}; // until the file says otherwise
    std::array<MidiChannel, 16> channels;
    double time = 0;
    std::int64_t tick = 0;
    const auto advanceTo = [&](std::int64_t later) {
        time += static_cast<double>(later - std::exchange(tick, later)) /
                (byFrames ? ticksInASecond : metre.tempo / 60 * division);
    };
    std::int64_t firstBarEnd = 4 * std::int64_t{division};
    bool steady = !byFrames;
    for (const MidiEvent& event : events) {
        advanceTo(event.tick);
        const Metre before = metre;
        if (event.kind == MidiEvent::Tempo && event.first > 0) {
            metre.tempo = 60e6 / event.first;
        } else if (event.kind == MidiEvent::Signature) {
            const double quarters = std::ldexp(4.0 * event.first, -static_cast<int>(event.second));
            metre.beatsInABar = std::clamp(quarters == std::round(quarters) ? quarters : event.first, 1.0, 16.0);
            firstBarEnd = tick == 0 ? std::llround(quarters * division) : firstBarEnd;
        } else {
            channels.at(event.channel).take(event, time, content.notes);
        }
        if (tick > 0 && (metre.tempo != before.tempo || metre.beatsInABar != before.beatsInABar)) {
            steady = steady && tick == firstBarEnd; // after an upbeat
            metre.downbeat = time;
        }
    }
    advanceTo(end);
    for (MidiChannel& channel : channels) {
        channel.endAll(time, content.notes);
    }
    content.metre = steady ? std::optional(metre) : std::nullopt;
    return content;
}

} // namespace

MidiContent parseMidiFile(std::string_view bytes) {
    const std::size_t start = bytes.starts_with("RIFF") ? bytes.find("MThd") : 0;
    if (start == std::string_view::npos || !bytes.substr(start).starts_with("MThd")) {
        throw Error(phrase("it is not a MIDI file"));
    }
    MidiBytes file(bytes.substr(start + 4));
    MidiBytes header(file.take(file.number(4)));
    const bool oneAfterAnother = header.number(2) == 2;
    const std::uint32_t tracks = header.number(2);
    const std::uint32_t division = header.number(2);

    std::vector<MidiEvent> events;
    std::int64_t end = 0;
    for (std::uint32_t read = 0; read < tracks;) {
        const bool isTrack = file.take(4) == "MTrk";
        const MidiBytes chunk(file.take(file.number(4)));
        if (isTrack) {
            end = std::max(end, readMidiTrack(chunk, oneAfterAnother ? end : 0, events));
            ++read;
        }
    }
    std::ranges::stable_sort(events, {}, &MidiEvent::tick);
    return playMidiEvents(events, end, division);
}

bool isMidiFile(const std::filesystem::path& path) {
    constexpr std::size_t kRiffHeader = 12;
    try {
        const std::string head = InputFile(path).head(kRiffHeader);
        return head.starts_with("MThd") || (head.starts_with("RIFF") && head.ends_with("RMID"));
    } catch (const FileError&) {
        return false; // whatever goes on to read it gives the cause
    }
}

} // namespace smalti
