#include "widgets/views/map/DotBlend.h"

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "widgets/views/map/DotBlend.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace smalti::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void blendKernel(std::span<const DotStamp> dots, std::size_t pixelsPerLine) {
#if HWY_TARGET == HWY_SCALAR // one lane cannot be split into channels
    for (const DotStamp& dot : dots) {
        for (std::size_t i = 0; i < std::size_t{dot.width} * dot.height; ++i) {
            std::uint32_t& pixel = dot.corner[i / dot.width * pixelsPerLine + i % dot.width];
            const std::uint32_t cover = dot.cover[2 * i];
            const auto mix = [&](unsigned shift) {
                return (((pixel >> shift) & 0xFF00FFU) * (256 - cover) + ((dot.colour >> shift) & 0xFF00FFU) * cover) &
                       0xFF00FF00U;
            };
            pixel = (mix(0) >> 8U) | mix(8);
        }
    }
#else
    const hn::CappedTag<std::uint32_t, kBlendPixels> words;
    const hn::Repartition<std::uint16_t, decltype(words)> halves; // two channels to a lane
    const auto lowByte = hn::Set(halves, 0xFF);
    const auto whole = hn::Set(halves, 256);
    for (const DotStamp dot : dots) {
        const auto paint = hn::BitCast(halves, hn::Set(words, dot.colour));
        const auto paintLow = hn::And(paint, lowByte);
        const auto paintHigh = hn::ShiftRight<8>(paint);
        for (std::size_t x = 0; x < dot.width; x += hn::Lanes(words)) {
            for (std::size_t y = 0; y < dot.height; ++y) {
                std::uint32_t* at = dot.corner + y * pixelsPerLine + x;
                const auto pixels = hn::BitCast(halves, hn::LoadU(words, at));
                const auto cover = hn::LoadU(halves, dot.cover + 2 * (y * dot.width + x));
                const auto kept = hn::Sub(whole, cover);
                const auto low = hn::Add(hn::Mul(hn::And(pixels, lowByte), kept), hn::Mul(paintLow, cover));
                const auto high = hn::Add(hn::Mul(hn::ShiftRight<8>(pixels), kept), hn::Mul(paintHigh, cover));
                hn::StoreU(hn::BitCast(words, hn::Or(hn::ShiftRight<8>(low), hn::AndNot(lowByte, high))), words, at);
            }
        }
    }
#endif
}

} // namespace smalti::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace smalti {

HWY_EXPORT(blendKernel);

void blendDots(std::span<const DotStamp> dots, std::size_t pixelsPerLine) {
    HWY_DYNAMIC_DISPATCH(blendKernel)(dots, pixelsPerLine);
}

} // namespace smalti
#endif
