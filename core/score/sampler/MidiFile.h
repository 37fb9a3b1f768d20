#pragma once

#include "core/score/session/Session.h"

#include <filesystem>

namespace smalti {

// Standard MIDI Files, as the MIDI Association's RP-001 has them.

struct MidiNote {
    double time = 0;
    double seconds = 0;
    double key = 60; ///< with the bend that it begins under, when it is read
    int velocity = 100;
    int channel = 0;
};

struct MidiTrack {
    std::string name;
    std::vector<MidiNote> notes; ///< in order of time
};

/// The channel that General MIDI keeps for drums, counted from 0.
inline constexpr int kDrumChannel = 9;

/// A file of format 1. A note that is still held when its key is struck again ends there.
std::string midiFileBytes(std::span<const MidiTrack> tracks, const Metre& metre, double seconds);

struct MidiContent {
    std::vector<MidiNote> notes; ///< of all tracks, in order of time; the sustain pedal has lengthened them
    std::optional<Metre> metre;  ///< where one tempo holds from the first or second bar on
};

/// Any format and either kind of time division, also within a RIFF file. Throws an Error with the cause.
MidiContent parseMidiFile(std::string_view bytes);

/// By its first bytes. False for a file that cannot be read.
bool isMidiFile(const std::filesystem::path& path);

} // namespace smalti
