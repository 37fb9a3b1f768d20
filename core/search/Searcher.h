#pragma once

#include "corpus/Pool.h"
#include "search/Metric.h"
#include "search/Scan.h"

namespace smalti {

struct Match {
    UnitId unit{};
    Row row = 0;
    float distance = 0;
};

/// Exact nearest-neighbour search over one pool. It holds a snapshot, so any thread may use it at any later time.
class Searcher {
public:
    Searcher(const Corpus& corpus, const Pool& pool, const Metric& metric);

    /// At most `count` units, nearest first, and of equals the lower id first.
    [[nodiscard]] std::vector<Match> nearest(const DescriptorValues& target, std::size_t count) const;
    /// The same for a unit of the corpus, which need not be in the pool and is left out of the result.
    [[nodiscard]] std::vector<Match> nearestTo(Row row, std::size_t count) const;

    [[nodiscard]] float distance(const DescriptorValues& target, Row row) const;

private:
    struct Dimension {
        Descriptor descriptor;
        float weight;
    };

    UnitTable units_;
    RowMask mask_;
    std::vector<Dimension> dimensions_;
};

} // namespace smalti
