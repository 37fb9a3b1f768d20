#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Descriptors.h"
#include "core/base/Ids.h"
#include "core/corpus/model/DeferredColumn.h"
#include "core/corpus/model/TagList.h"

#include <algorithm>
#include <functional>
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

/// The columns of a table that is being made.
struct UnitColumns {
    std::span<UnitId> ids;
    std::span<NodeId> nodes;
    std::span<Segment> segments;
    std::span<FamilySet> outdated;
    std::array<std::span<float>, kDescriptorCount> descriptors;

    [[nodiscard]] UnitColumns part(Row first, std::size_t count) const;
};

/// All units, a column for each field and descriptor, in order of id. Cheap to copy.
class UnitTable {
public:
    UnitTable() = default;
    /// So many units with no tags. `fill` gives every other value, with the ids in rising order; but it may leave
    /// the descriptors after the basic ones to what it returns.
    UnitTable(std::size_t count, const std::function<LateValues(const UnitColumns&)>& fill);

    [[nodiscard]] std::size_t size() const { return ids_.values().size(); }
    [[nodiscard]] std::optional<Row> rowOf(UnitId id) const;
    /// Calls `use` with the row of each of those units that is in the table. Quickest where the ids mostly rise by one.
    template <typename Use>
    void forRowsOf(std::span<const UnitId> units, Use use) const {
        const std::span<const UnitId> all = ids();
        Row next = 0;
        for (const UnitId id : units) {
            if (const std::optional<Row> row = next < all.size() && all[next] == id ? next : rowOf(id)) {
                use(*row);
                next = *row + 1;
            }
        }
    }
    /// Calls `use(first, count, tags)` for each run of rows from `first` up to `end` that have the same tags.
    template <typename Use>
    void forTagRuns(Row first, Row end, Use use) const {
        const std::span<const TagList> lists = tags().first(end);
        while (first < end) {
            const std::span<const TagList> rest = lists.subspan(first);
            const auto differs = [own = rest.front()](TagList other) { return other != own; };
            const auto count = static_cast<std::size_t>(std::find_if(rest.begin(), rest.end(), differs) - rest.begin());
            use(first, count, rest.front());
            first += count;
        }
    }
    /// The same for the rows of those units that are in the table.
    template <typename Use>
    void forTagRuns(std::span<const UnitId> units, Use use) const {
        while (!units.empty()) {
            std::size_t count = 1;
            if (const std::optional<Row> row = rowOf(units.front())) {
                const std::span<const UnitId> own = ids().subspan(*row);
                count = std::mismatch(units.begin(), units.end(), own.begin(), own.end()).first - units.begin();
                forTagRuns(*row, *row + count, std::ref(use));
            }
            units = units.subspan(count);
        }
    }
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
    /// One value of that column. It and readColumn() are quick even where column() has work to do first.
    [[nodiscard]] float value(Descriptor descriptor, Row row) const;
    /// Fills `values` from row `first` on.
    void readColumn(Descriptor descriptor, Row first, std::span<float> values) const {
        descriptors_[indexOf(descriptor)].read(first, values);
    }

    [[nodiscard]] std::span<const FamilySet> outdated() const { return outdated_.values(); }
    /// The families that are outdated in any unit.
    [[nodiscard]] FamilySet anyOutdated() const { return anyOutdated_; }
    /// Whether each row holds the same unit in both, because one is a copy of the other.
    [[nodiscard]] bool sharesRowsWith(const UnitTable& other) const {
        return size() == other.size() && ids().data() == other.ids().data();
    }
    /// Whether the two have the same units with the same descriptors, because one is a copy of the other.
    [[nodiscard]] bool sharesDescriptorsWith(const UnitTable& other) const {
        return size() == other.size() && outdated().data() == other.outdated().data();
    }

    /// No id may be in the table already. Fastest when they are all above those that are.
    void insert(std::span<const Unit> units);
    /// Ids that are not in the table are ignored.
    void remove(std::span<const UnitId> ids);
    /// To be changed before the table is next copied.
    std::span<TagList> editTags() { return tags_.edit(); }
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
    std::array<DeferredColumn, kDescriptorCount> descriptors_;
};

} // namespace smalti
