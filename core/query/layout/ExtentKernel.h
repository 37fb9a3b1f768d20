#pragma once

#include <cstdint>
#include <span>

namespace smalti {

struct Extent {
    float least = 0;
    float greatest = 0;
};

/// Of the values whose entry in `mask` is 1 rather than 0. There must be one. This is vector code, chosen at run time
/// for the processor.
Extent extentOf(std::span<const float> values, std::span<const std::uint8_t> mask);

} // namespace smalti
