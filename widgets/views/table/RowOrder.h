#pragma once

#include "core/corpus/filter/Pool.h"

#include <QString>

namespace smalti {

/// A column of the table of units. Its functions may be called on any thread.
struct UnitField {
    QString name;
    int decimals = 0;
    /// What it sorts by, and shows unless it has `words`.
    std::function<double(const Corpus&, Row)> number;
    std::function<QString(const Corpus&, Row)> words;
    /// Whether two rows are sure to have the same words, which spares working them out again.
    std::function<bool(const UnitTable&, Row, Row)> alike;
};

/// The pool's rows, sorted by a field. Equal ones stay in order of id.
std::vector<Row> sortedRows(const Corpus& corpus, const Pool& pool, const UnitField& field, Qt::SortOrder order);

} // namespace smalti
