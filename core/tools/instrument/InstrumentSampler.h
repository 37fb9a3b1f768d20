#pragma once

#include "core/tools/piece/PieceKind.h"

namespace smalti {

/// PieceKind::writeSampler: a sample for each key from the lowest note that was learned to the highest, made by the
/// piece's method and as long as its notes.
std::vector<std::string> writeInstrumentSampler(const Piece& piece, const MakeContext& context,
                                                const std::filesystem::path& path);

} // namespace smalti
