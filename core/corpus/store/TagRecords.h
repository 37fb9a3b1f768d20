#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/store/Blocks.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

/// The edit that gives a corpus, whose units have been read, its tags and groups. It reads every format.
Edit readTags(Database& database, const Corpus& corpus);

/// The names and colours of the edit's tags and groups.
void writeTags(Database& database, const Edit& edit);
/// What the units of those blocks are marked with.
void writeTagBlocks(Database& database, const UnitTable& units, const Blocks& blocks);

/// A corpus's tags and groups.
std::vector<Tag> allTagsOf(const Corpus& corpus);

} // namespace smalti
