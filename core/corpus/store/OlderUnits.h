#pragma once

#include "core/corpus/model/UnitTable.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

/// Fills `units` from a corpus up to format 12, which has a record for each. Throws a FileError for one that is
/// damaged.
void readOlderUnits(Database& database, const UnitColumns& units);

} // namespace smalti
