#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

/// The mosaics and instruments of formats 3 to 6 as pieces, under the names that they had. `corpus` has the file's
/// nodes and units. One that cannot be read keeps its text as its result, and says what is wrong when it is opened.
std::vector<Shared<Piece>> readOlderPieces(Database& database, const Corpus& corpus);

} // namespace smalti
