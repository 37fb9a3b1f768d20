#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Descriptors.h"
#include "core/base/Ids.h"
#include "core/corpus/model/Column.h"
#include "core/corpus/model/TagList.h"

#include <optional>
#include <span>
#include <vector>

namespace smalti {

/// A position in a UnitTable. Unlike a UnitId, it holds only until units are added or removed.
using Row = std::size_t;

/// A stretch of one node's sound, with what is known about it.
struct Unit {
    UnitId id{};
    NodeId node{};
    Segment segment;
    TagList tags;
    DescriptorValues descriptors;
    /// The families that an older version measured, or that have not been measured at all.
    FamilySet outdated;

    bool operator==(const Unit&) const = default;
};

/// All units, a column for each field and descriptor, in order of id. Cheap to copy.
class UnitTable {
public:
    [[nodiscard]] std::size_t size() const { return ids_.values().size(); }
    [[nodiscard]] std::optional<Row> rowOf(UnitId id) const;
    [[nodiscard]] Unit unit(Row row) const;
    [[nodiscard]] DescriptorValues descriptors(Row row) const;
    /// In order of time.
    [[nodiscard]] std::vector<Row> rowsOf(NodeId node) const;

    [[nodiscard]] std::span<const UnitId> ids() const { return ids_.values(); }
    [[nodiscard]] std::span<const NodeId> nodes() const { return nodes_.values(); }
    [[nodiscard]] std::span<const Segment> segments() const { return segments_.values(); }
    [[nodiscard]] std::span<const TagList> tags() const { return tags_.values(); }
    [[nodiscard]] std::span<const float> column(Descriptor descriptor) const {
        return descriptors_[indexOf(descriptor)].values();
    }

    [[nodiscard]] std::span<const FamilySet> outdated() const { return outdated_.values(); }
    /// The families that are outdated in any unit.
    [[nodiscard]] FamilySet anyOutdated() const { return anyOutdated_; }
    /// Whether the two have the same units with the same descriptors, because one is a copy of the other.
    [[nodiscard]] bool sharesDescriptorsWith(const UnitTable& other) const {
        return size() == other.size() && outdated().data() == other.outdated().data();
    }

    void reserve(std::size_t units);
    /// No id may be in the table already. Fastest when they are all above those that are.
    void insert(std::span<const Unit> units);
    /// Ids that are not in the table are ignored.
    void remove(std::span<const UnitId> ids);
    void setTags(Row row, TagList tags) { tags_.edit()[row] = tags; }
    /// Takes the descriptors of units that are in the table, and which of them are outdated.
    void setDescriptors(std::span<const Unit> units);

private:
    /// Makes the table consist of `rows`, in that order.
    void keep(const std::vector<Row>& rows);

    Column<UnitId> ids_;
    Column<NodeId> nodes_;
    Column<FamilySet> outdated_;
    FamilySet anyOutdated_;
    Column<Segment> segments_;
    Column<TagList> tags_;
    std::array<Column<float>, kDescriptorCount> descriptors_;
};

} // namespace smalti
