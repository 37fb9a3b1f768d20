#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

// `home` is the folder that holds the corpus file. As for sounds, each path is also stored relative to it.

/// Each folder is taken to be where the relative path leads if the corpus's sounds are there.
AddedFolders readFolders(Database& database, const NodeList& nodes, const std::filesystem::path& home);

void writeFolders(Database& database, const AddedFolders& folders, const std::filesystem::path& home);

} // namespace smalti
