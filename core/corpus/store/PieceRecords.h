#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

/// The first format that has pieces.
inline constexpr int kFormatWithPieces = 7;

// `folder` is the one that holds the corpus file; each file's path is also stored relative to it.

/// Every piece, with its files where they are now. Their content is checked when they are read, not here.
std::vector<Shared<Piece>> readPieces(Database& database, const std::filesystem::path& folder);

void writePieces(Database& database, const Edit& edit, const std::filesystem::path& folder);

} // namespace smalti
