#pragma once

#include "core/corpus/store/Blocks.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

inline constexpr double kLongestTime = 1e8; ///< seconds, which only damage reaches

/// Whether what a window does not need at first may be left for later: the metadata of sounds that were added before
/// Smalti kept that, and all but the basic descriptors of a large corpus.
enum class Haste : std::uint8_t { None, ShowSoon };

class LateDescriptors;

struct StoredUnits {
    UnitTable units;
    std::shared_ptr<LateDescriptors> late; ///< null unless some are still to be read
};

/// Reads every format, and calls `meanwhile` alongside, which may use `database`. Throws a FileError that names a unit
/// that is damaged.
StoredUnits readUnits(Database& database, Haste haste, const std::function<void()>& meanwhile);
[[noreturn]] void failToRead(const Database& database, UnitId unit);

/// Writes those blocks as `units` has them. Their tags are left to writeTagBlocks().
void writeUnitBlocks(Database& database, const UnitTable& units, const Blocks& blocks);

} // namespace smalti
