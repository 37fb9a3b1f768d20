#pragma once

#include "core/audio/dsp/Sound.h"

#include <span>

namespace smalti {

/// The mean of the `width` values around each, none of them negative. Beyond the ends, the first and the last value go
/// on.
Samples movingMean(std::span<const float> values, std::size_t width);

} // namespace smalti
