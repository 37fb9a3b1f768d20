#pragma once

#include "core/base/Ids.h"

#include <cstdint>
#include <string>

namespace smalti {

/// A tag or a group. They differ only in that a group has no number or colour to show, and is never a unit's first tag.
struct Tag {
    TagId id = TagId::None;
    std::string name;         ///< may be empty
    std::uint32_t colour = 0; ///< 0xRRGGBB

    bool operator==(const Tag&) const = default;
};

/// A tag with no name, in a colour from Okabe and Ito's colour-blind-safe set, extended to nine.
Tag plainTag(TagId id);

} // namespace smalti
