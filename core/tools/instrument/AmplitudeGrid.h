#pragma once

#include "core/tools/instrument/KernelIndex.h"

#include <algorithm>

namespace smalti {

/// Densities of the amplitude in a model of waves, sampled evenly and read by linear interpolation. A "place" counts
/// points of the grid, and a "value" is an amplitude.
class AmplitudeGrid {
public:
    static constexpr std::size_t kPoints = 128;
    using Table = std::array<float, kPoints>;

    /// It spans all of the model's kernels.
    explicit AmplitudeGrid(const KernelModel& model);

    [[nodiscard]] float placeOf(float value) const {
        return std::clamp((value / reach_ + 1) / 2 * (kPoints - 1), 0.0F, kLastPlace);
    }
    [[nodiscard]] float valueAt(float place) const { return (2 * place / (kPoints - 1) - 1) * reach_; }

    static float read(const Table& table, float place) {
        const auto whole = static_cast<std::size_t>(place);
        return table[whole] + (place - static_cast<float>(whole)) * (table[whole + 1] - table[whole]);
    }

    /// Of the kernels near a point. It is a binned estimate: each kernel's weight is shared between two points of the
    /// grid, and those masses are convolved with the Gaussian.
    [[nodiscard]] Table densityOf(const KernelIndex& index, KernelIndex::Near near) const;

    /// The places that divide the density into equal shares. Reading them at a random place is inverse transform
    /// sampling.
    static Table quantilesOf(const Table& density);

private:
    static constexpr float kLastPlace = kPoints - 1.001F; // so that read() has a point after it

    float reach_ = 0;
    std::array<float, 2 * kPoints> gaussian_{}; ///< centred on kPoints
};

} // namespace smalti
