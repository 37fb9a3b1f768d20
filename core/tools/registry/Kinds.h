#pragma once

#include "core/tools/piece/PieceKind.h"

#include <span>

namespace smalti {

std::span<const PieceKind* const> pieceKinds();

/// Null for a kind that only a newer Smalti knows.
const PieceKind* findKind(std::string_view key);
/// Throws an Error for such a kind.
const PieceKind& kindOf(const Piece& piece);

} // namespace smalti
