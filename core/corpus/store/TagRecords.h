#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

/// The edit that gives a corpus, whose units have been read, its tags and groups. It reads every format.
Edit readTags(Database& database, const Corpus& corpus);

/// The edit's tags and groups, and what its units are marked with.
void writeTags(Database& database, const Edit& edit);

/// All of a corpus's tags and groups and what its units are marked with, as an edit.
Edit allTagsOf(const Corpus& corpus);

} // namespace smalti
