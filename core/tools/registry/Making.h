#pragma once

#include "core/audio/io/Encoder.h"
#include "core/audio/space/SpeakerLayout.h"
#include "core/score/session/Session.h"
#include "core/tools/registry/Kinds.h"

namespace smalti {

// The one way in which the window and smalti-cli make a piece of any kind.

MakeContext makeContext(const Corpus& corpus, SoundCache& cache, Memos& memos, Progress& progress);

/// Whether it has what its kind composes from.
bool canCompose(const Piece& piece);
/// Whether it has a sound, or will have once it is composed.
bool hasSound(const Piece& piece);

/// Sets `after.outdated` if the step from `before` calls for composing again.
void noteChange(const Piece& before, Piece& after);

/// The piece with its result up to date. What the user should know of that is added to the notes.
Piece composed(Piece piece, const MakeContext& context, std::vector<std::string>& notes);

/// The piece's sound, after composing it if need be. Throws an Error that says why if it has none.
Rendering renderPiece(const Piece& piece, const MakeContext& context);

/// What the piece is to be compared with, such as its target. Its sound is null if there is nothing.
Rendering sourceOf(const Piece& piece, const MakeContext& context);

struct PieceExport {
    std::filesystem::path path; ///< its extension chooses the format
    SampleFormat format = SampleFormat::Pcm24;
    std::vector<std::filesystem::path> inUse; ///< further files that must not be written over
    std::optional<Rendering> rendered;        ///< what renderPiece() gave, where that is at hand
    SpeakerLayout speakers;                   ///< for audio
    std::optional<Grouping> stems;            ///< for the audio of a Score
    SessionOptions session;
};

/// Throws a FileError if the piece cannot be written there. It is quick, so it can come before the work.
void checkExport(const Piece& piece, const Corpus& corpus, const PieceExport& wanted);

/// Writes the whole file or nothing, and returns what the user should know of it.
std::vector<std::string> exportPiece(const Piece& piece, const MakeContext& context, const PieceExport& wanted);

/// What to say of so many silenced tiles.
std::string silencedNote(std::size_t tiles);

} // namespace smalti
