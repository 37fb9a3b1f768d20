#pragma once

#include "corpus/Pool.h"

namespace smalti {

struct Moments {
    double mean = 0;
    double variance = 0; ///< of the population
};

/// Over the pool's rows of one column; zeros for an empty pool.
Moments momentsOf(std::span<const float> column, const Pool& pool);

} // namespace smalti
