#pragma once

#include "core/corpus/filter/Pool.h"

namespace smalti {

struct Moments {
    double mean = 0;
    double variance = 0; ///< of the population
};

/// Over the pool's rows of one column, as far as they have been measured; zeros if there are none.
Moments momentsOf(std::span<const float> column, const Pool& pool);

struct Histogram {
    double low = 0;
    double step = 1;
    std::vector<double> counts;
};

/// Equal bins from the pool's least value to its greatest.
Histogram histogramOf(std::span<const float> column, const Pool& pool, std::size_t bins);

} // namespace smalti
