#include "core/query/layout/ExtentKernel.h"

#include <algorithm>
#include <bit>
#include <limits>

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/query/layout/ExtentKernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace smalti::HWY_NAMESPACE {

/// Turns a float's bits into an integer that sorts as the float does, and back again.
HWY_INLINE std::int32_t inOrder(std::int32_t bits) {
    return bits ^ ((bits >> 31) & std::numeric_limits<std::int32_t>::max());
}

/// It compares integers, whose least and greatest the compiler finds in vectors.
Extent extentKernel(std::span<const float> values, std::span<const std::uint8_t> mask) {
    constexpr std::int32_t kHighest = std::numeric_limits<std::int32_t>::max();
    constexpr std::int32_t kLowest = std::numeric_limits<std::int32_t>::min();
    std::int32_t least = kHighest;
    std::int32_t greatest = kLowest;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const std::int32_t key = inOrder(std::bit_cast<std::int32_t>(values[i]));
        const std::int32_t counts = -static_cast<std::int32_t>(mask[i]); // all ones or all zeros
        least = std::min(least, (key & counts) | (kHighest & ~counts));
        greatest = std::max(greatest, (key & counts) | (kLowest & ~counts));
    }
    return {std::bit_cast<float>(inOrder(least)), std::bit_cast<float>(inOrder(greatest))};
}

} // namespace smalti::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace smalti {

HWY_EXPORT(extentKernel);

Extent extentOf(std::span<const float> values, std::span<const std::uint8_t> mask) {
    return HWY_DYNAMIC_DISPATCH(extentKernel)(values, mask);
}

} // namespace smalti
#endif
