#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace smalti {

/// A sprite's lines are padded to a multiple of this many pixels.
inline constexpr int kBlendPixels = 8;

/// One dot, ready to be blended into premultiplied ARGB pixels.
struct DotStamp {
    std::uint32_t* corner = nullptr;
    const std::uint16_t* cover = nullptr; ///< from 0 to 256, twice for each pixel
    std::uint32_t colour = 0;
    std::uint16_t width = 0;
    std::uint16_t height = 0;
};

/// Blends the dots in order, in vector code that is chosen at run time for the processor.
void blendDots(std::span<const DotStamp> dots, std::size_t pixelsPerLine);

} // namespace smalti
