#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

/// Adds the other corpus's imported descriptors to the edit. Two tables of one name and the same columns are joined,
/// and ours stands where both have an entry. One that cannot be joined is left out, with a note.
void mergeImported(const Corpus& corpus, const Corpus& other, const Renumbering& ids, Edit& edit,
                   std::vector<std::string>& notes);

/// The table for units that have got other ids.
ImportedTable renumbered(const ImportedTable& table, const Renumbering& ids);

} // namespace smalti
