#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/corpus/model/Piece.h"
#include "core/score/session/Session.h"
#include "core/tools/piece/NoteList.h"

#include <filesystem>

namespace smalti {

/// The key of the text that holds a note list, among the settings of a piece or of an input.
inline constexpr const char* kNoteListKey = "notes";

/// An input that holds a note list.
PieceInput inputOfNotes(std::string name, std::string notes, const std::optional<Metre>& metre);
/// An input that holds the notes of a MIDI file and its tempo, and so no longer needs the file. Drums are left out if
/// there is anything else. Throws a FileError with the cause.
PieceInput inputOfMidiFile(const std::filesystem::path& path, std::vector<std::string>& warnings);

/// Empty for an input that is a sound.
std::vector<ListedNote> writtenNotesOf(const PieceInput& input);
std::optional<Metre> writtenMetreOf(const PieceInput& input);

/// The notes on a plain organ-like tone, in mono. It stands for them wherever a sound is needed.
Sound soundOfNotes(std::span<const ListedNote> notes);

} // namespace smalti
