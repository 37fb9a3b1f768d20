#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/query/neighbours/Metric.h"
#include "core/query/neighbours/Scan.h"

namespace smalti {

struct Match {
    UnitId unit{};
    Row row = 0;
    float distance = 0;
};

/// Exact nearest-neighbour search over one pool. It holds a snapshot, so any thread may use it at any later time.
/// It begins by scanning, which needs no preparing, and builds a k-d tree once it has been asked often enough.
class NeighbourFinder {
public:
    /// Building takes as long as a few hundred scans, which the GUI thread cannot spare.
    enum class Indexing : std::uint8_t { WhenWorthwhile, Never };

    NeighbourFinder(const Corpus& corpus, const Pool& pool, const Metric& metric,
                    Indexing indexing = Indexing::WhenWorthwhile);

    /// Tells it that so many queries are coming, so that it need not wait for them to build the index.
    void expect(std::size_t queries) const;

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

    struct Index;

    [[nodiscard]] std::vector<ScanTerm> termsFor(const DescriptorValues& target) const;

    UnitTable units_;
    RowMask mask_;
    std::vector<Dimension> dimensions_;
    std::shared_ptr<Index> index_; ///< null where there is never to be one
};

} // namespace smalti
