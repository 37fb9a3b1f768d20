#include "core/audio/analysis/MovingMean.h"

#include <algorithm>

namespace smalti {

Samples movingMean(std::span<const float> values, std::size_t width) {
    if (values.empty()) {
        return {};
    }
    const auto at = [&](std::ptrdiff_t i) { return values[std::clamp<std::ptrdiff_t>(i, 0, std::ssize(values) - 1)]; };
    const auto before = static_cast<std::ptrdiff_t>(width / 2);
    const auto after = static_cast<std::ptrdiff_t>(width) - before;
    double sum = 0;
    for (std::ptrdiff_t i = -before; i < after; ++i) {
        sum += at(i);
    }
    const double scale = 1 / static_cast<double>(width);
    Samples means(values.size());
    for (std::ptrdiff_t i = 0; i < std::ssize(values); ++i) {
        means[i] = static_cast<float>(std::max(0.0, sum) * scale); // rounding can leave a sum just under 0
        sum += static_cast<double>(at(i + after)) - at(i - before);
    }
    return means;
}

} // namespace smalti
