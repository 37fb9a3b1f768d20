#pragma once

#include <cstdint>
#include <type_traits>

namespace smalti {

/// Node, unit and piece ids start at 1 and are never given out twice in one corpus.
enum class NodeId : std::int64_t {};
enum class UnitId : std::int64_t {};
enum class PieceId : std::int64_t {};

/// Whatever a unit can be marked with. A tag's id is the 32-bit number that the composer knows it by. The star comes
/// after those, and then the groups.
enum class TagId : std::int64_t { None = 0, Star = std::int64_t{1} << 32U, FirstGroup = Star + 1 };

constexpr bool isGroup(TagId id) {
    return id >= TagId::FirstGroup;
}

template <typename Id>
    requires std::is_enum_v<Id>
constexpr std::underlying_type_t<Id> toNumber(Id id) {
    return static_cast<std::underlying_type_t<Id>>(id);
}

} // namespace smalti
