#pragma once

#include "core/corpus/model/UnitTable.h"

namespace smalti {

/// The units sound by sound, each sound's in order of time, for finding what lies beside a unit or under a stretch.
class UnitOrder {
public:
    explicit UnitOrder(UnitTable units);

    [[nodiscard]] std::vector<Row> rows() const;
    /// The unit `steps` later, or earlier, in the same sound.
    [[nodiscard]] std::optional<Row> beside(Row row, std::ptrdiff_t steps) const;
    /// The unit that goes on where this one ends, with no gap.
    [[nodiscard]] std::optional<Row> successor(Row row) const;
    [[nodiscard]] std::optional<Row> predecessor(Row row) const;
    /// The node's units that overlap `stretch` by more than rounding.
    [[nodiscard]] std::vector<Row> under(NodeId node, Segment stretch) const;

private:
    [[nodiscard]] Row rowAt(std::size_t place) const { return rows_.empty() ? place : rows_[place]; }

    UnitTable units_;
    std::vector<Row> rows_;           ///< empty where the table is in this order already
    std::vector<std::size_t> places_; ///< of each row in rows_
};

} // namespace smalti
