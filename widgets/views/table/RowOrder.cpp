#include "widgets/views/table/RowOrder.h"

#include "core/base/Sorting.h"

namespace smalti {
namespace {

/// Each distinct text is ranked once.
std::vector<double> ranksOfWords(const Corpus& corpus, std::span<const Row> rows, const UnitField& field) {
    std::map<QString, double> ranks;
    std::vector<const double*> rankOfRow(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool likeTheLast = i > 0 && field.alike(corpus.units(), rows[i - 1], rows[i]);
        rankOfRow[i] = likeTheLast ? rankOfRow[i - 1] : &ranks[field.words(corpus, rows[i]).toCaseFolded()];
    }
    double rank = 0;
    for (auto& [folded, own] : ranks) {
        own = rank++;
    }
    std::vector<double> keys(rows.size());
    std::ranges::transform(rankOfRow, keys.begin(), [](const double* own) { return *own; });
    return keys;
}

} // namespace

std::vector<Row> sortedRows(const Corpus& corpus, const Pool& pool, const UnitField& field, Qt::SortOrder order) {
    std::vector<Row> rows = pool.rows();
    std::vector<double> keys;
    if (field.number) {
        keys.resize(rows.size());
        std::ranges::transform(rows, keys.begin(), [&](Row row) { return field.number(corpus, row); });
        std::ranges::replace_if(keys, std::not_fn(isMeasured), std::numeric_limits<double>::lowest());
    } else {
        keys = ranksOfWords(corpus, rows, field);
    }
    if (order == Qt::DescendingOrder) {
        std::ranges::transform(keys, keys.begin(), std::negate());
    }
    if (!std::ranges::is_sorted(keys)) {
        sortByKeys(rows, keys);
    }
    return rows;
}

} // namespace smalti
