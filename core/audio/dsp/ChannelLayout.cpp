#include "core/audio/dsp/ChannelLayout.h"

#include <array>
#include <string_view>

namespace smalti {

ChannelLayout layoutOfMask(std::uint64_t mask, std::size_t channels) {
    constexpr std::string_view kSidesOfRoles = "LRCCLRLRCLRCLCRLCR";
    ChannelLayout layout;
    for (std::size_t bit = 0; bit < kSidesOfRoles.size() && layout.roles.size() < channels; ++bit) {
        if ((mask >> bit & 1U) != 0) {
            layout.sides += kSidesOfRoles[bit];
            layout.roles.push_back(static_cast<SpeakerRole>(bit));
        }
    }
    layout.sides.resize(layout.sides.empty() ? 0 : channels, 'C');
    return layout;
}

std::uint32_t maskOf(const std::vector<SpeakerRole>& roles) {
    std::uint32_t mask = 0;
    for (const SpeakerRole role : roles) {
        mask |= 1U << static_cast<unsigned>(role);
    }
    return mask;
}

std::uint32_t usualMask(std::size_t channels) {
    constexpr std::array<std::uint32_t, 9> kMasks{0, 0x4, 0x3, 0x7, 0x33, 0x37, 0x3F, 0x70F, 0x63F};
    return channels < kMasks.size() ? kMasks[channels] : 0;
}

} // namespace smalti
