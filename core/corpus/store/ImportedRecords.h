#pragma once

#include "core/corpus/model/Imported.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

/// Throws a FileError if one is damaged.
ImportedTables readImported(Database& database);

void writeImported(Database& database, const ImportedTables& changes);

} // namespace smalti
