#pragma once

#include "core/corpus/filter/UnitChoices.h"
#include "core/tools/piece/PieceKind.h"

namespace smalti {

PieceInput inputOfNode(const Corpus& corpus, NodeId node);

/// Reads the file, and keeps its sound in the cache; of a MIDI file it takes the notes.
/// What is wrong with it is added to the warnings.
PieceInput inputOfFile(const std::filesystem::path& path, SoundCache& cache, std::vector<std::string>& warnings,
                       const Progress& progress);

/// The sound files in and under `paths`, as they are now. Throws a FileError if there is none.
PieceInput inputOfFiles(std::span<const std::filesystem::path> paths, std::vector<std::string>& warnings,
                        Progress& progress);

/// A copy of the piece as it is now. Throws an Error if pieces would then lie too deep within one another.
PieceInput inputOfPiece(Piece piece);

/// The input's sound. Of several files it is the first, and of many units the first minute's worth.
Rendering soundOfInput(const PieceInput& input, const MakeContext& context);

/// The piece's pool, less the units of the sound that it rebuilds.
Pool poolToDrawOn(const Piece& piece, const Corpus& corpus);

} // namespace smalti
