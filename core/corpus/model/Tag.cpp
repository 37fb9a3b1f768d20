#include "core/corpus/model/Tag.h"

#include <array>

namespace smalti {

Tag plainTag(TagId id) {
    constexpr std::array<std::uint32_t, 9> kColours{0xE69F00, 0x56B4E9, 0x009E73, 0xCC79A7, 0xD55E00,
                                                    0x0072B2, 0xD9C918, 0x9970E0, 0x8C6D46};
    return {.id = id, .colour = kColours[(static_cast<std::uint32_t>(toNumber(id)) - 1) % kColours.size()]};
}

} // namespace smalti
