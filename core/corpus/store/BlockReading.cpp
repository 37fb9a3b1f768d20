#include "core/corpus/store/BlockReading.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/corpus/store/UnitRecords.h"

#include <limits>

namespace smalti {
namespace {

bool allFinite(std::span<const float> values) {
    unsigned count = 0;
    for (const float value : values) { // counted rather than cut short, so that it is done in vectors
        count += std::abs(value) <= std::numeric_limits<float>::max() ? 1 : 0;
    }
    return count == values.size();
}

[[noreturn]] void failToReadBlock(const Database& database) {
    throw FileError(database.shownPath(), phrase("the corpus file is damaged (a record is missing)"));
}

void checkFields(const Database& database, const UnitColumns& units) {
    for (Row row = 0; row < units.ids.size(); ++row) {
        const Segment segment = units.segments[row];
        const bool isPossible = segment.onset >= 0 && segment.duration >= 0 && segment.end() < kLongestTime;
        if (!isPossible || units.ids[row] <= (row > 0 ? units.ids[row - 1] : UnitId{})) {
            failToRead(database, units.ids[row]);
        }
    }
}

/// Only a family that is outdated, and is not a basic one, may be unmeasured.
void checkDescriptors(const Database& database, const UnitColumns& units, FloatsPart part) {
    const std::span all(allDescriptors());
    for (const DescriptorInfo& info :
         part == FloatsPart::Basic ? all.first(kBasicDescriptorCount) : all.subspan(kBasicDescriptorCount)) {
        const std::span<const float> values = units.descriptors[indexOf(info.descriptor)];
        if (allFinite(values)) {
            continue;
        }
        for (Row row = 0; row < values.size(); ++row) {
            const bool mayLack = part == FloatsPart::Later && units.outdated[row].test(info.family);
            if (std::isinf(values[row]) || (!isMeasured(values[row]) && !mayLack)) {
                failToRead(database, units.ids[row]);
            }
        }
    }
}

const DescriptorSet& setOfBlock(const Database& database, const DescriptorSets& sets, std::int64_t id,
                                const UnitColumns& units) {
    const auto set = sets.find(id);
    if (set == sets.end()) {
        failToRead(database, units.ids.front());
    }
    return set->second;
}

void readFloats(const Database& database, const DescriptorSet& set, FloatsPart part, std::span<const std::byte> floats,
                const UnitColumns& units) {
    if (!set.read(floats, part, units.descriptors)) {
        failToRead(database, units.ids.front());
    }
    checkDescriptors(database, units, part);
}

} // namespace

std::vector<BlockPlace> listBlocks(Database& database) {
    std::vector<BlockPlace> places;
    Row next = 0;
    for (Statement select(database, "SELECT block, length(units) FROM unit_blocks ORDER BY block"); select.next();) {
        const std::int64_t count = select.integer(1) / kBytesOfAUnit;
        if (count < 1 || count > kIdsInABlock || (!places.empty() && places.back().block >= select.integer(0))) {
            failToReadBlock(database);
        }
        places.push_back({select.integer(0), next, static_cast<std::size_t>(count)});
        next += places.back().count;
    }
    return places;
}

void readBlocks(Database& database, std::span<const BlockPlace> places, const DescriptorSets& sets,
                const UnitColumns& all, BlockParts parts) {
    // SQLite reads a record only as far as the last column that is asked for.
    Statement select(database,
                     parts == BlockParts::All
                         ? "SELECT block, descriptor_set, units, floats, later_floats FROM unit_blocks WHERE block >= ?"
                         : "SELECT block, descriptor_set, units, floats FROM unit_blocks WHERE block >= ?");
    select.ask(places.front().block);
    std::vector<std::uint64_t> marks;
    for (const BlockPlace& place : places) {
        if (!select.next() || select.integer(0) != place.block ||
            select.blob(2).size() != place.count * kBytesOfAUnit) {
            failToReadBlock(database);
        }
        const UnitColumns units = all.part(place.first, place.count);
        marks.resize(place.count);
        std::span<const std::byte> rest = takeFromBlob(select.blob(2), units.ids);
        rest = takeFromBlob(rest, units.nodes);
        rest = takeFromBlob(rest, units.segments);
        takeFromBlob(rest, std::span(marks));
        if (blockOf(units.ids.front()) != place.block || blockOf(units.ids.back()) != place.block) {
            failToRead(database, units.ids.front());
        }
        checkFields(database, units);

        const DescriptorSet& set = setOfBlock(database, sets, select.integer(1), units);
        std::ranges::transform(marks, units.outdated.begin(), [&](std::uint64_t own) { return set.outdatedWith(own); });
        readFloats(database, set, FloatsPart::Basic, select.blob(3), units);
        if (parts == BlockParts::All) {
            readFloats(database, set, FloatsPart::Later, select.blob(4), units);
        }
    }
}

void readLaterFloats(Database& database, const BlockPlace& place, const DescriptorSets& sets,
                     const UnitColumns& units) {
    Statement select(database, "SELECT descriptor_set, later_floats FROM unit_blocks WHERE block = ?");
    select.ask(place.block);
    if (!select.next()) {
        failToReadBlock(database);
    }
    readFloats(database, setOfBlock(database, sets, select.integer(0), units), FloatsPart::Later, select.blob(1),
               units);
}

void checkUnits(const Database& database, const UnitColumns& units) {
    checkFields(database, units);
    checkDescriptors(database, units, FloatsPart::Basic);
    checkDescriptors(database, units, FloatsPart::Later);
}

std::int64_t revisionOf(Database& database) {
    return database.integer("SELECT revision FROM corpus");
}

Snapshot::Snapshot(const Database& first, std::int64_t revision) : database(first.twin()) {
    if (revisionOf(database) != revision) {
        throw FileError(database.shownPath(), phrase("another program replaced the corpus while it was being read"));
    }
}

} // namespace smalti
