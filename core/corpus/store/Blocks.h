#pragma once

#include "core/corpus/model/Edit.h"

#include <bit>
#include <set>

namespace smalti {

// Units are stored in blocks, by their ids. Reading is then a matter of copying columns, and an edit writes only the
// blocks that it touches.

static_assert(std::endian::native == std::endian::little, "blobs hold little-endian numbers");

inline constexpr std::int64_t kIdsInABlock = 1024;

static_assert(sizeof(Segment) == 2 * sizeof(double));
/// In a block's `units`: the id, the node, the segment, and the marks of outdated families.
inline constexpr std::int64_t kBytesOfAUnit = 2 * sizeof(std::int64_t) + sizeof(Segment) + sizeof(std::uint64_t);

using Blocks = std::set<std::int64_t>;

constexpr std::int64_t blockOf(UnitId unit) {
    return toNumber(unit) / kIdsInABlock;
}

/// The first row of a block's units, and the row after their last.
std::pair<Row, Row> rowsOfBlock(const UnitTable& units, std::int64_t block);

/// The blocks that have to be written again.
struct TouchedBlocks {
    Blocks ofUnits;
    Blocks ofTags;

    void add(const Edit& edit);
    void addAll(const UnitTable& units);
};

template <typename T>
void appendToBlob(std::vector<std::byte>& blob, std::span<const T> values) {
    const std::span<const std::byte> bytes = std::as_bytes(values);
    blob.insert(blob.end(), bytes.begin(), bytes.end());
}

/// Fills `values` from the start of `blob`, which must hold enough, and returns what is left of it.
template <typename T>
std::span<const std::byte> takeFromBlob(std::span<const std::byte> blob, std::span<T> values) {
    std::ranges::copy(blob.first(values.size_bytes()), std::as_writable_bytes(values).begin());
    return blob.subspan(values.size_bytes());
}

} // namespace smalti
