#include "core/corpus/model/UnitTable.h"

#include <numeric>

namespace smalti {
namespace {

template <typename T, typename Get>
void appendColumn(Column<T>& column, std::span<const Unit> units, Get get) {
    std::transform(units.begin(), units.end(), column.grow(units.size()).begin(), get);
}

/// Makes `column` one of so many values, which are yet to be filled in.
template <typename T>
std::span<T> startColumn(Column<T>& column, std::size_t count) {
    column.reserve(withRoomToGrow(count));
    return column.grow(count);
}

FamilySet unionOf(std::span<const FamilySet> sets) {
    return std::accumulate(sets.begin(), sets.end(), FamilySet(), std::bit_or());
}

/// The first `inPlace` of `rows` are 0, 1, 2 and so on.
template <typename T>
void keepRows(Column<T>& column, const std::vector<Row>& rows, std::size_t inPlace) {
    if (inPlace == rows.size()) {
        column.truncate(inPlace);
        return;
    }
    Column<T> kept;
    std::ranges::transform(rows, startColumn(kept, rows.size()).begin(),
                           [values = column.values()](Row row) { return values[row]; });
    column = std::move(kept);
}

} // namespace

UnitColumns UnitColumns::part(Row first, std::size_t count) const {
    UnitColumns some{ids.subspan(first, count), nodes.subspan(first, count), segments.subspan(first, count),
                     outdated.subspan(first, count)};
    std::ranges::transform(descriptors, some.descriptors.begin(),
                           [&](std::span<float> column) { return column.subspan(first, count); });
    return some;
}

UnitTable::UnitTable(std::size_t count, const std::function<LateValues(const UnitColumns&)>& fill) {
    UnitColumns columns{startColumn(ids_, count), startColumn(nodes_, count), startColumn(segments_, count),
                        startColumn(outdated_, count)};
    std::array<Column<float>, kDescriptorCount> values;
    std::ranges::transform(values, columns.descriptors.begin(),
                           [&](Column<float>& each) { return startColumn(each, count); });
    LateValues late = fill(columns);
    if (late) { // it may look at the ids and the marks as they are now, whatever has become of this table
        late = [read = std::move(late), ids = ids_, outdated = outdated_](Row first, std::size_t rows) {
            read(first, rows);
        };
    }
    for (std::size_t i = 0; i < kDescriptorCount; ++i) {
        descriptors_[i] = DeferredColumn(std::move(values[i]), i < kBasicDescriptorCount ? LateValues() : late);
    }
    std::ranges::fill(startColumn(tags_, count), TagList());
    anyOutdated_ = unionOf(outdated());
}

std::optional<Row> UnitTable::rowOf(UnitId id) const {
    const std::span<const UnitId> all = ids();
    if (all.empty() || id < all.front() || id > all.back()) {
        return std::nullopt;
    }
    // Ids rise by at least one, so only as many rows need searching as there are ids missing.
    const auto stepsBetween = [&](UnitId low, UnitId high) {
        return std::min(all.size() - 1,
                        static_cast<std::size_t>(toNumber(high)) - static_cast<std::size_t>(toNumber(low)));
    };
    if (const std::size_t last = stepsBetween(all.front(), id); all[last] == id) {
        return last;
    }
    const std::size_t first = all.size() - 1 - stepsBetween(id, all.back());
    const std::span<const UnitId> window = all.subspan(first, stepsBetween(all.front(), id) - first);
    const auto found =
        all.begin() + (std::ranges::lower_bound(window, id) - window.begin()) + static_cast<std::ptrdiff_t>(first);
    if (*found != id) {
        return std::nullopt;
    }
    return found - all.begin();
}

Unit UnitTable::unit(Row row) const {
    return {.id = ids_[row],
            .node = nodes_[row],
            .segment = segments_[row],
            .tags = tags_[row],
            .descriptors = descriptors(row),
            .outdated = outdated_[row]};
}

float UnitTable::value(Descriptor descriptor, Row row) const {
    float found = 0;
    readColumn(descriptor, row, std::span(&found, 1));
    return found;
}

DescriptorValues UnitTable::descriptors(Row row) const {
    DescriptorValues result;
    for (std::size_t i = 0; i < kDescriptorCount; ++i) {
        descriptors_[i].read(row, std::span(result.values).subspan(i, 1));
    }
    return result;
}

std::vector<Row> UnitTable::rowsOf(NodeId node) const {
    std::vector<Row> rows;
    const std::span<const NodeId> all = nodes();
    for (Row row = 0; row < all.size(); ++row) {
        if (all[row] == node) {
            rows.push_back(row);
        }
    }
    std::stable_sort(rows.begin(), rows.end(),
                     [&](Row one, Row other) { return segments_[one].onset < segments_[other].onset; });
    return rows;
}

void UnitTable::insert(std::span<const Unit> units) {
    if (units.empty()) {
        return;
    }
    const std::size_t before = size();
    appendColumn(ids_, units, [](const Unit& added) { return added.id; });
    appendColumn(nodes_, units, [](const Unit& added) { return added.node; });
    appendColumn(segments_, units, [](const Unit& added) { return added.segment; });
    appendColumn(tags_, units, [](const Unit& added) { return added.tags; });
    appendColumn(outdated_, units, [](const Unit& added) { return added.outdated; });
    anyOutdated_ |= unionOf(outdated().subspan(before));
    std::array<std::span<float>, kDescriptorCount> added;
    std::ranges::transform(descriptors_, added.begin(), [&](DeferredColumn& each) { return each.grow(units.size()); });
    constexpr std::size_t kFitsInCache = 128;
    for (std::size_t first = 0; first < units.size(); first += kFitsInCache) {
        const std::span<const Unit> some = units.subspan(first, std::min(kFitsInCache, units.size() - first));
        for (std::size_t i = 0; i < kDescriptorCount; ++i) {
            std::ranges::transform(some, added[i].subspan(first).begin(),
                                   [i](const Unit& unit) { return unit.descriptors.values[i]; });
        }
    }

    const std::span<const UnitId> joint = ids().subspan(before == 0 ? 0 : before - 1);
    if (!std::is_sorted(joint.begin(), joint.end())) {
        std::vector<Row> rows(size());
        std::iota(rows.begin(), rows.end(), 0);
        const auto byId = [&](Row one, Row other) { return ids_[one] < ids_[other]; };
        const auto firstAdded = rows.begin() + static_cast<std::ptrdiff_t>(before);
        std::sort(firstAdded, rows.end(), byId);
        std::inplace_merge(rows.begin(), firstAdded, rows.end(), byId);
        keep(rows);
    }
}

void UnitTable::remove(std::span<const UnitId> ids) {
    if (ids.empty()) {
        return;
    }
    std::vector<bool> removed(size());
    for (const UnitId id : ids) {
        if (const std::optional<Row> row = rowOf(id)) {
            removed[*row] = true;
        }
    }
    std::vector<Row> rows;
    rows.reserve(size());
    for (Row row = 0; row < removed.size(); ++row) {
        if (!removed[row]) {
            rows.push_back(row);
        }
    }
    keep(rows);
}

void UnitTable::setDescriptors(std::span<const Unit> units) {
    if (units.empty()) {
        return;
    }
    std::vector<std::pair<Row, const Unit*>> found;
    for (const Unit& unit : units) {
        if (const std::optional<Row> row = rowOf(unit.id)) {
            found.emplace_back(*row, &unit);
            outdated_.edit()[*row] = unit.outdated;
        }
    }
    for (std::size_t i = 0; i < kDescriptorCount; ++i) {
        Column<float> values = descriptors_[i].whole();
        for (const auto& [row, unit] : found) {
            // A column that does not change stays shared with the table's copies.
            if (const float value = unit->descriptors.values[i]; isMeasured(value) && value != values[row]) {
                values.edit()[row] = value;
            }
        }
        descriptors_[i] = DeferredColumn(std::move(values));
    }
    anyOutdated_ = unionOf(outdated());
}

void UnitTable::keep(const std::vector<Row>& rows) {
    std::size_t inPlace = 0;
    while (inPlace < rows.size() && rows[inPlace] == inPlace) {
        ++inPlace;
    }
    RowChoice choice(rows, size());
    for (DeferredColumn& descriptor : descriptors_) {
        descriptor.keep(choice);
    }
    keepRows(ids_, rows, inPlace);
    keepRows(nodes_, rows, inPlace);
    keepRows(segments_, rows, inPlace);
    keepRows(tags_, rows, inPlace);
    keepRows(outdated_, rows, inPlace);
    anyOutdated_ = anyOutdated_.any() ? unionOf(outdated()) : FamilySet();
}

} // namespace smalti
