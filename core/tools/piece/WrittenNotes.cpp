#include "core/tools/piece/WrittenNotes.h"

#include "core/audio/dsp/Limiter.h"
#include "core/audio/dsp/Pitch.h"
#include "core/audio/dsp/Voice.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/score/sampler/MidiFile.h"

#include <algorithm>
#include <complex>
#include <numbers>

namespace smalti {

namespace {

constexpr const char* kWrittenTempoKey = "tempo";
constexpr const char* kWrittenBeatsKey = "beats-in-a-bar";
constexpr const char* kWrittenDownbeatKey = "downbeat";

std::vector<ListedNote> playableNotes(std::vector<MidiNote> played, std::vector<std::string>& warnings) {
    const auto isDrum = [](const MidiNote& note) { return note.channel == kDrumChannel; };
    if (const std::size_t drums = std::ranges::all_of(played, isDrum) ? 0 : std::erase_if(played, isDrum); drums > 0) {
        warnings.push_back(phrase("left out {} on channel 10, which is for drums", counted(drums, "note")));
    }
    std::vector<ListedNote> notes;
    for (const MidiNote& note : played) {
        const double hertz = hertzOfKey(note.key);
        if (note.time + note.seconds > kLongestNoteListSeconds) {
            throw Error(phrase("the notes last over an hour"));
        }
        if (hertz >= kNoteFrequency.min && hertz <= kNoteFrequency.max) {
            const double strength = note.velocity / 127.0; // whose square is the gain, as in General MIDI
            notes.push_back(
                {note.time, std::clamp(note.seconds, kNoteSeconds.min, kNoteSeconds.max), hertz, strength * strength});
        }
    }
    if (notes.empty()) {
        throw Error(phrase("it has no notes that can be played"));
    }
    if (notes.size() < played.size()) {
        warnings.push_back(phrase("left out {} outside the range of {} to {} Hz",
                                  counted(played.size() - notes.size(), "note"), kNoteFrequency.min,
                                  kNoteFrequency.max));
    }
    return notes;
}

void addOrganNote(Sound& sound, const ListedNote& note) {
    constexpr int kHarmonics = 6;
    constexpr double kAmplitude = 0.25;
    constexpr double kAttackSeconds = 0.005;
    constexpr double kReleaseSeconds = 0.02;
    const int harmonics = std::min(kHarmonics, static_cast<int>(0.45 * sound.rate / note.hertz));
    const std::int64_t start = toFrames(note.time, sound.rate);
    const std::int64_t frames = toFrames(note.seconds, sound.rate);
    Samples& samples = sound.channels.front();
    samples.resize(std::max<std::size_t>(samples.size(), start + frames));
    const std::complex<double> turn = std::polar(1.0, 2 * std::numbers::pi * note.hertz / sound.rate);
    std::complex<double> fundamental = 1;
    for (std::int64_t frame = 0; frame < frames; ++frame, fundamental *= turn) {
        double wave = 0;
        std::complex<double> partial = fundamental;
        for (int harmonic = 1; harmonic <= harmonics; ++harmonic, partial *= fundamental) {
            wave += partial.imag() / harmonic;
        }
        const double time = static_cast<double>(frame) / sound.rate;
        const double fades = fadeCurve(time / kAttackSeconds) * fadeCurve((note.seconds - time) / kReleaseSeconds);
        samples[start + frame] += static_cast<float>(kAmplitude * note.gain * fades * wave);
    }
}

} // namespace

PieceInput inputOfNotes(std::string name, std::string notes, const std::optional<Metre>& metre) {
    PieceInput input{.name = std::move(name), .settings = {.texts = {{kNoteListKey, std::move(notes)}}}};
    if (metre) {
        // A MIDI file holds whole microseconds to a beat, so 90 comes back as 89.99995.
        input.settings.numbers = {{kWrittenTempoKey, std::round(metre->tempo * 1000) / 1000},
                                  {kWrittenBeatsKey, metre->beatsInABar},
                                  {kWrittenDownbeatKey, metre->downbeat}};
    }
    return input;
}

PieceInput inputOfMidiFile(const std::filesystem::path& path, std::vector<std::string>& warnings) {
    constexpr std::int64_t kLargestMidiFile = 16 << 20;
    InputFile file(path);
    if (file.size() > kLargestMidiFile) {
        throw FileError(path, phrase("it is too large for a MIDI file"));
    }
    const std::string bytes = file.read(file.size());
    try {
        const MidiContent content = parseMidiFile(bytes);
        return inputOfNotes(path.stem().string(), noteListText(playableNotes(content.notes, warnings)), content.metre);
    } catch (const Error& error) {
        throw FileError(path, error.what());
    }
}

std::vector<ListedNote> writtenNotesOf(const PieceInput& input) {
    const auto list = input.settings.texts.find(kNoteListKey);
    return list != input.settings.texts.end() ? parseNoteList(list->second, kNoteSeconds.initial)
                                              : std::vector<ListedNote>();
}

std::optional<Metre> writtenMetreOf(const PieceInput& input) {
    const PieceSettings& settings = input.settings;
    if (!settings.numbers.contains(kWrittenTempoKey)) {
        return std::nullopt;
    }
    const double beats = std::clamp(settings.number(kWrittenBeatsKey, 4), 1.0, 16.0);
    return Metre{settings.numbers.at(kWrittenTempoKey), beats, settings.number(kWrittenDownbeatKey, 0)};
}

Sound soundOfNotes(std::span<const ListedNote> notes) {
    Sound sound{.channels = {{}}};
    for (const ListedNote& note : notes) {
        addOrganNote(sound, note);
    }
    limit(sound);
    return sound;
}

} // namespace smalti
