#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/query/neighbours/ImportedSpace.h"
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
///
/// Where a unit or the target lacks descriptors, they are compared by those that both have, and that part of the
/// distance is scaled up to stand for the whole.
class NeighbourFinder {
public:
    /// Building takes as long as a few hundred scans, which the GUI thread cannot spare.
    enum class Indexing : std::uint8_t { WhenWorthwhile, Never };

    NeighbourFinder(const Corpus& corpus, const Pool& pool, const Metric& metric,
                    Indexing indexing = Indexing::WhenWorthwhile);

    /// Tells it that so many queries are coming, so that it need not wait for them to build the index.
    void expect(std::size_t queries) const;

    /// The imported values of a target that stands for those units. Empty where there are none to compare.
    [[nodiscard]] std::vector<float> importedOf(std::span<const Row> rows) const { return imported_->meanOf(rows); }
    /// At most `count` units, nearest first, and of equals the lower id first.
    [[nodiscard]] std::vector<Match> nearest(const DescriptorValues& target, std::size_t count,
                                             std::span<const float> imported = {}) const;
    /// The same for a unit of the corpus, which need not be in the pool and is left out of the result.
    [[nodiscard]] std::vector<Match> nearestTo(Row row, std::size_t count) const;

    [[nodiscard]] float distance(const DescriptorValues& target, Row row, std::span<const float> imported = {}) const;

private:
    struct Dimension {
        Descriptor descriptor;
        std::size_t family;
        float weight;
    };

    /// Some of what a metric can compare: the families, and after them the imported descriptors as one.
    using Sides = std::bitset<kDescriptorFamilies.size() + 1>;
    static constexpr std::size_t kImportedSide = kDescriptorFamilies.size();

    struct Query {
        const DescriptorValues& own;
        std::span<const float> imported;
    };

    /// The pool's rows that lack the same sides.
    struct Part {
        Sides lacking;
        RowMask mask;
    };
    struct Index;

    void setPartsAside();
    /// What the weights of the others are multiplied by; 0 if there are no others.
    [[nodiscard]] float scaleWithout(Sides lacking) const;
    [[nodiscard]] std::vector<ScanTerm> termsFor(Query target, Sides lacking = {}) const;
    [[nodiscard]] std::vector<ScanHit> scan(Query target, Sides lacking, const RowMask& mask, std::size_t count) const;
    [[nodiscard]] Sides lackingIn(Row row) const;
    [[nodiscard]] Sides lackingIn(Query target) const;

    UnitTable units_;
    RowMask mask_; ///< of the rows that lack nothing
    std::vector<Part> parts_;
    std::vector<Dimension> dimensions_;
    FamilySet families_;
    std::shared_ptr<const ImportedSpace> imported_;
    std::array<double, kImportedSide + 1> shares_{}; ///< of the distance
    std::shared_ptr<Index> index_;                   ///< null where there is never to be one
};

} // namespace smalti
