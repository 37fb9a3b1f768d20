#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

// Both are called within a transaction. `folder` is the one that holds the corpus file.

/// Throws a FileError if the records do not make a sound corpus.
Corpus readCorpus(Database& database, const std::filesystem::path& folder, std::vector<NodeId>& moved);

void writeEdit(Database& database, const Edit& edit, const std::filesystem::path& folder);

} // namespace smalti
