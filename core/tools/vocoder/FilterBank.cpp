#include "core/tools/vocoder/FilterBank.h"

#include <algorithm>
#include <numeric>

namespace smalti {

FilterBank::FilterBank(std::size_t filters, std::size_t bands) : bands_(bands), triangles_(filters) {
    constexpr double kTop = kVocoderBins - 1;
    for (std::size_t filter = 0; filter < filters; ++filter) {
        const double low = corner(filter) * kTop;
        const double peak = corner(filter + 1) * kTop;
        const double high = filter + 1 == filters ? kTop : corner(filter + 2) * kTop;
        Triangle& triangle = triangles_[filter];
        triangle.firstBin = static_cast<std::size_t>(std::ceil(low));
        for (std::size_t bin = triangle.firstBin; static_cast<double>(bin) <= high; ++bin) {
            const auto at = static_cast<double>(bin);
            const auto weight = static_cast<float>(std::min((at - low) / (peak - low), (high - at) / (high - peak)));
            const bool outermost = (filter == 0 && at <= peak) || (filter + 1 == filters && at >= peak);
            triangle.weights.push_back(weight);
            triangle.shares.push_back(outermost ? 1 : weight);
        }
    }
}

double FilterBank::corner(std::size_t index) const {
    return (std::pow(10, static_cast<double>(index) / static_cast<double>(filters() + 1)) - 1) / 9;
}

IndexRange FilterBank::binsOf(IndexRange filters) const {
    const Triangle& last = triangles_[filters.end - 1];
    return {triangles_[filters.begin].firstBin, last.firstBin + last.weights.size()};
}

void FilterBank::apply(std::span<const float> bins, IndexRange filters, FilterLevels& levels) const {
    for (std::size_t filter = filters.begin; filter < filters.end; ++filter) {
        const Triangle& triangle = triangles_[filter];
        levels[filter] =
            std::transform_reduce(triangle.weights.begin(), triangle.weights.end(), &bins[triangle.firstBin], 0.0F);
    }
}

void FilterBank::spread(const FilterLevels& gains, IndexRange filters, std::span<float> bins) const {
    const IndexRange reached = binsOf(filters);
    std::fill_n(&bins[reached.begin], reached.size(), 0.0F);
    for (std::size_t filter = filters.begin; filter < filters.end; ++filter) {
        const Triangle& triangle = triangles_[filter];
        for (std::size_t i = 0; i < triangle.shares.size(); ++i) {
            bins[triangle.firstBin + i] += triangle.shares[i] * gains[filter];
        }
    }
}

} // namespace smalti
