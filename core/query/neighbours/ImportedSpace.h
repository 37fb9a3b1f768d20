#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/query/neighbours/Metric.h"

namespace smalti {

/// The imported columns that a metric weighs, laid out by row as a search needs them.
struct ImportedSpace {
    /// A value that is missing counts as its column's mean.
    std::vector<std::vector<float>> columns;
    std::vector<float> weights;
    std::vector<float> means;
    RowMask covered;  ///< the rows that have any value
    double share = 0; ///< of the distance, on the scale of the metric's own weights or of SoundSpace::shares

    /// The mean of those of the rows that are covered. Empty if none is.
    [[nodiscard]] std::vector<float> meanOf(std::span<const Row> rows) const;
};

/// Where units are compared by their whole sound, the weight of a table is the variance that it has over the corpus,
/// beside the 1 that the sound has. Throws an UnknownDescriptor.
ImportedSpace importedSpaceOf(const Corpus& corpus, const Pool& pool, const Metric& metric);

/// The metric without the imported descriptors that the corpus lacks; timbre if that leaves nothing.
Metric withoutUnknown(Metric metric, const Corpus& corpus);

/// What a metric compares, in the order of the listings. Throws an UnknownDescriptor.
struct WeighedColumns {
    std::vector<Descriptor> own;
    std::vector<ImportedColumn> imported;
};
WeighedColumns columnsWeighedBy(const Metric& metric, const Corpus& corpus);

} // namespace smalti
