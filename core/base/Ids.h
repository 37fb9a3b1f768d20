#pragma once

#include <cstdint>
#include <type_traits>

namespace smalti {

/// Node, unit and piece ids start at 1 and are never given out twice in one corpus.
enum class NodeId : std::int64_t {};
enum class UnitId : std::int64_t {};
enum class PieceId : std::int64_t {};

/// The number that a composer gives to a category of units.
enum class TagId : std::int32_t { None = 0 };

template <typename Id>
    requires std::is_enum_v<Id>
constexpr std::underlying_type_t<Id> toNumber(Id id) {
    return static_cast<std::underlying_type_t<Id>>(id);
}

} // namespace smalti
