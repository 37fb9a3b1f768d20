#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/store/UnitRecords.h"

namespace smalti {

// These are called within a transaction. `folder` is the one that holds the corpus file.

struct StoredCorpus {
    Corpus corpus;
    std::vector<NodeId> moved;             ///< whose files were found where the records no longer say
    std::shared_ptr<LateDescriptors> late; ///< null unless some are still to be read
};

/// Throws a FileError if the records do not make a sound corpus.
StoredCorpus readCorpus(Database& database, const std::filesystem::path& folder, Haste haste);

/// All of the edit but what it does to units, which writeBlocks() takes from the corpus as the edit leaves it.
void writeEdit(Database& database, const Edit& edit, const std::filesystem::path& folder);
void writeBlocks(Database& database, const UnitTable& units, const TouchedBlocks& blocks);

} // namespace smalti
