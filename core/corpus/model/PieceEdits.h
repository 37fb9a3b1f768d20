#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

/// `name`, with a number after it if a piece other than `own` is called that.
std::string unusedPieceName(const Corpus& corpus, const std::string& name, PieceId own = {});

/// Null if the corpus has no piece of that kind and name.
const Piece* pieceOfKind(const Corpus& corpus, std::string_view kind, std::string_view name);

/// Adds the piece under a fresh id and an unused name. It is the edit's only one.
Edit addPiece(const Corpus& corpus, Piece piece);

/// Replaces the piece that has its id.
Edit putPiece(Piece piece);

/// Nothing for a blank name.
Edit renamePiece(const Corpus& corpus, PieceId id, std::string_view name);

} // namespace smalti
