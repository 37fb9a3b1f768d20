#pragma once

#include "core/corpus/model/Edit.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

inline constexpr double kLongestTime = 1e8; ///< seconds, which only damage reaches

/// Throws a FileError that names the first unit that is damaged.
UnitTable readUnits(Database& database);
[[noreturn]] void failToRead(const Database& database, UnitId unit);

/// Removes and adds units as the edit says. Their tags are left to writeTags().
void writeUnits(Database& database, const Edit& edit);

} // namespace smalti
