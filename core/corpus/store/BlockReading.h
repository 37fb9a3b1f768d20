#pragma once

#include "core/corpus/model/UnitTable.h"
#include "core/corpus/store/DescriptorSets.h"

namespace smalti {

// Each throws a FileError for damage.

/// Where a block's units lie in the table.
struct BlockPlace {
    std::int64_t block = 0;
    Row first = 0;
    std::size_t count = 0;
};

std::vector<BlockPlace> listBlocks(Database& database);

enum class BlockParts : std::uint8_t { All, AllButLaterFloats };

/// `places` follow one another, and `all` is the whole table.
void readBlocks(Database& database, std::span<const BlockPlace> places, const DescriptorSets& sets,
                const UnitColumns& all, BlockParts parts);
/// `units` are the block's own, whose other parts have been read.
void readLaterFloats(Database& database, const BlockPlace& place, const DescriptorSets& sets, const UnitColumns& units);

/// Checks all that has been read into those columns.
void checkUnits(const Database& database, const UnitColumns& units);

/// The number that every edit changes.
std::int64_t revisionOf(Database& database);

/// A further connection, for another thread, that sees what `first` sees. That one must be in a transaction, which
/// keeps writers out until this has one of its own.
struct Snapshot {
    Snapshot(const Database& first, std::int64_t revision);

    Database database;
    Transaction reading{database, Transaction::Kind::Read};
};

} // namespace smalti
