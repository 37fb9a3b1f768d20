#include "core/tools/instrument/AmplitudeGrid.h"

#include "core/tools/instrument/Learned.h"

#include <numeric>

namespace smalti {

AmplitudeGrid::AmplitudeGrid(const KernelModel& model) {
    constexpr float kLargestExponent = 60; // keeps the Gaussian out of the denormals
    const auto deviation = static_cast<float>(model.axes[AmplitudeAxis].deviation);
    for (const Kernel& kernel : model.kernels) {
        reach_ = std::max(reach_, std::abs(*kernel.mean[AmplitudeAxis]) + 3 * deviation);
    }
    for (std::size_t i = 0; i < gaussian_.size(); ++i) {
        const float distance = (valueAt(static_cast<float>(i)) - valueAt(kPoints)) / deviation;
        const float skirt =
            1e-6F / (1 + distance * distance); // faint and wide; it tells lost particles which way to go
        gaussian_[i] = std::exp(-std::min(kLargestExponent, distance * distance / 2)) + skirt;
    }
}

AmplitudeGrid::Table AmplitudeGrid::densityOf(const KernelIndex& index, KernelIndex::Near near) const {
    constexpr float kNegligibleMass = 1e-4F;
    Table masses{};
    for (std::size_t i = 0; i < near.weights.size(); ++i) {
        const float place = placeOf(index.values(AmplitudeAxis)[near.first + i]);
        const auto whole = static_cast<std::size_t>(place);
        masses[whole] += near.weights[i] * (static_cast<float>(whole + 1) - place);
        masses[whole + 1] += near.weights[i] * (place - static_cast<float>(whole));
    }
    Table density{};
    for (std::size_t from = 0; from < kPoints; ++from) {
        if (const float mass = masses[from]; mass > kNegligibleMass) {
            for (std::size_t to = 0; to < kPoints; ++to) {
                density[to] += mass * gaussian_[kPoints + to - from];
            }
        }
    }
    return density;
}

AmplitudeGrid::Table AmplitudeGrid::quantilesOf(const Table& density) {
    Table cumulative{};
    std::partial_sum(density.begin(), density.end(), cumulative.begin());
    Table places{};
    for (std::size_t i = 0; i < kPoints; ++i) {
        const float share = cumulative.back() * (static_cast<float>(i) + 0.5F) / kPoints;
        const std::size_t at = std::lower_bound(cumulative.begin(), cumulative.end() - 1, share) - cumulative.begin();
        // A point's mass lies evenly over half a place to either side of it.
        const float overshoot = (cumulative[at] - share) / density[at];
        places[i] = std::clamp(static_cast<float>(at) + 0.5F - overshoot, 0.0F, kLastPlace);
    }
    return places;
}

} // namespace smalti
