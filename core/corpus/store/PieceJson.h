#pragma once

#include "core/corpus/model/Piece.h"

#include <span>

namespace smalti {

// A piece's inputs, pool, settings and seed, and the lists of its result, as docs/formats.md describes them. Files are
// named by their number in a table of their own, since JSON cannot hold a path that is not UTF-8.

/// Adds the piece's files to `files`, each once.
std::string pieceToJson(const Piece& piece, std::vector<SourceFile>& files);

/// All but the id, the kind, the name and the result's own JSON. Throws an Error that says which value is wrong.
Piece pieceFromJson(std::string_view text, std::span<const SourceFile> files);

} // namespace smalti
