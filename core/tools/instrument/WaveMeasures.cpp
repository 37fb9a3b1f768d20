#include "core/tools/instrument/WaveMeasures.h"

#include "core/audio/analysis/AnalysisSignal.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

/// With a mean of 0 and a length of 1, so that the dot product of two is their Pearson coefficient.
Samples unitStretch(std::span<const float> wave, std::size_t start, std::size_t count) {
    Samples part(count);
    std::ranges::copy(clampedSpan(wave, start, count), part.begin());
    const float mean = std::reduce(part.begin(), part.end()) / static_cast<float>(count);
    std::ranges::transform(part, part.begin(), [mean](float sample) { return sample - mean; });
    const float length = std::sqrt(std::transform_reduce(part.begin(), part.end(), part.begin(), 1e-30F));
    std::ranges::transform(part, part.begin(), [length](float sample) { return sample / length; });
    return part;
}

} // namespace

WaveLikeness compareWaves(std::span<const float> original, std::span<const float> made, double hertz) {
    const std::size_t shorter = std::min(original.size(), made.size());
    constexpr std::size_t kMostCompared = 2048;
    const std::size_t count = std::clamp<std::size_t>(shorter / 2, 1, kMostCompared);
    const auto period = static_cast<std::size_t>(std::ceil(kAnalysisRate / hertz));
    WaveLikeness likeness{.pearson = -2, .original = unitStretch(original, shorter / 4, count)};
    for (std::size_t shift = 0; shift < period; ++shift) {
        Samples shifted = unitStretch(made, shorter / 4 + shift, count);
        const double pearson = std::transform_reduce(shifted.begin(), shifted.end(), likeness.original.begin(), 0.0);
        const double distance = std::sqrt(std::max(0.0, 2 - 2 * pearson)); // Euclidean, for two lengths of 1
        likeness.meanDistance += distance / static_cast<double>(period);
        if (pearson > likeness.pearson) {
            likeness.pearson = pearson;
            likeness.distance = distance;
            likeness.made = std::move(shifted);
        }
    }
    return likeness;
}

} // namespace smalti
