#include "core/tools/vocoder/BandGains.h"

#include <algorithm>

namespace smalti {
namespace {

/// 24 dB. More would raise a palette's leakage and noise into a sound that it does not have.
constexpr float kMostFilterBoost = 16;
constexpr float kFaintestLevel = 1e-9F;
constexpr std::ptrdiff_t kFarthestWarp = 2;                // filters
constexpr std::size_t kWarpShifts = 2 * kFarthestWarp + 1; // numbered from 0, so that kFarthestWarp is no shift

} // namespace

void warpEnvelope(const FilterLevels& palette, const FilterLevels& input, IndexRange filters, FilterLevels& gains) {
    // Viterbi over each filter's shift, which changes by at most one from a filter to the next and so keeps their
    // order.
    constexpr float kCostOfAShift = 0.1F;
    const auto sourceOf = [&](std::size_t filter, std::size_t shift) {
        return palette[std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(filter + shift) - kFarthestWarp,
                                                  static_cast<std::ptrdiff_t>(filters.begin),
                                                  static_cast<std::ptrdiff_t>(filters.end) - 1)];
    };
    std::array<std::array<std::uint8_t, kWarpShifts>, kMostFilters> cameFrom{};
    std::array<float, kWarpShifts> costs{};
    for (std::size_t filter = filters.begin; filter < filters.end; ++filter) {
        const std::array<float, kWarpShifts> before = costs;
        for (std::size_t shift = 0; shift < kWarpShifts; ++shift) {
            const std::size_t lowest = shift > 0 ? shift - 1 : 0;
            const std::size_t highest = std::min(shift + 1, kWarpShifts - 1);
            const auto* best = std::min_element(before.begin() + lowest, before.begin() + highest + 1);
            const float mismatch =
                std::log((sourceOf(filter, shift) + kFaintestLevel) / (input[filter] + kFaintestLevel));
            cameFrom[filter][shift] = static_cast<std::uint8_t>(best - before.begin());
            const float filtersMoved = std::abs(static_cast<float>(shift) - kFarthestWarp);
            costs[shift] = *best + std::abs(mismatch) + kCostOfAShift * filtersMoved;
        }
    }
    std::size_t shift = std::min_element(costs.begin(), costs.end()) - costs.begin();
    for (std::size_t filter = filters.end; filter-- > filters.begin;) {
        const float ratio = (sourceOf(filter, shift) + kFaintestLevel) / (palette[filter] + kFaintestLevel);
        gains[filter] = std::min(kMostFilterBoost, ratio);
        shift = cameFrom[filter][shift];
    }
}

void followLevels(const FilterLevels& palette, const FilterLevels& input, IndexRange filters, float amount,
                  FilterLevels& gains) {
    for (std::size_t filter = filters.begin; filter < filters.end; ++filter) {
        const float wanted = std::min(kMostFilterBoost, input[filter] / (palette[filter] + kFaintestLevel));
        gains[filter] = std::pow(gains[filter], 1 - amount) * std::pow(wanted, amount);
    }
}

} // namespace smalti
