#include "core/corpus/store/UnitRecords.h"

#include "core/base/Error.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/corpus/store/LateDescriptors.h"
#include "core/corpus/store/OlderUnits.h"
#include "core/corpus/store/Schema.h"

namespace smalti {
namespace {

/// A large corpus is read in parts, each through a connection of its own.
StoredUnits readAllBlocks(Database& database, Haste haste, const std::function<void()>& meanwhile) {
    constexpr std::size_t kBlocksInAPart = 32;
    const std::vector<BlockPlace> places = listBlocks(database);
    const DescriptorSets sets = readDescriptorSets(database);
    const std::int64_t revision = revisionOf(database);
    const std::size_t parts = (places.size() + kBlocksInAPart - 1) / kBlocksInAPart;

    StoredUnits read;
    const auto fill = [&](const UnitColumns& all) -> LateValues {
        if (haste == Haste::ShowSoon && parts > 1) {
            read.late = std::make_shared<LateDescriptors>(database, places, sets, all);
        }
        const auto readPart = [&](std::size_t first) {
            Snapshot own(database, revision);
            readBlocks(own.database, std::span(places).subspan(first, std::min(kBlocksInAPart, places.size() - first)),
                       sets, all, read.late ? BlockParts::AllButLaterFloats : BlockParts::All);
        };
        parallelFor(1 + parts, [&](std::size_t job) { job == 0 ? meanwhile() : readPart((job - 1) * kBlocksInAPart); });
        return read.late ? LateValues(std::bind_front(&LateDescriptors::read, read.late)) : LateValues();
    };
    read.units = UnitTable(places.empty() ? 0 : places.back().first + places.back().count, fill);
    return read;
}

} // namespace

void failToRead(const Database& database, UnitId unit) {
    throw FileError(database.shownPath(),
                    phrase("the corpus file is damaged (unit {} cannot be read)", toNumber(unit)));
}

StoredUnits readUnits(Database& database, Haste haste, const std::function<void()>& meanwhile) {
    if (database.integer("PRAGMA user_version") >= kFormatWithBlocks) {
        return readAllBlocks(database, haste, meanwhile);
    }
    const auto count = static_cast<std::size_t>(database.integer("SELECT COUNT(*) FROM units"));
    Snapshot own(database, revisionOf(database));
    const auto fill = [&](const UnitColumns& all) {
        parallelFor(2, [&](std::size_t job) { job == 0 ? readOlderUnits(own.database, all) : meanwhile(); });
        return LateValues();
    };
    return {UnitTable(count, fill)};
}

void writeUnitBlocks(Database& database, const UnitTable& units, const Blocks& blocks) {
    if (blocks.empty()) {
        return;
    }
    const std::int64_t set = presentDescriptorSet(database);
    Statement remove(database, "DELETE FROM unit_blocks WHERE block = ?");
    Statement put(database, "REPLACE INTO unit_blocks VALUES (?, ?, ?, ?, ?)");
    std::vector<std::byte> fields;
    std::vector<std::uint64_t> marks;
    std::vector<float> floats;
    for (const std::int64_t block : blocks) {
        const auto [first, end] = rowsOfBlock(units, block);
        const std::size_t count = end - first;
        if (count == 0) {
            remove.run(block);
            continue;
        }
        marks.resize(count);
        std::ranges::transform(units.outdated().subspan(first, count), marks.begin(), &FamilySet::to_ullong);
        fields.clear();
        appendToBlob(fields, units.ids().subspan(first, count));
        appendToBlob(fields, units.nodes().subspan(first, count));
        appendToBlob(fields, units.segments().subspan(first, count));
        appendToBlob<std::uint64_t>(fields, marks);

        floats.resize(count * kDescriptorCount);
        for (const DescriptorInfo& info : allDescriptors()) {
            units.readColumn(info.descriptor, first,
                             std::span(floats).subspan(indexOf(info.descriptor) * count, count));
        }
        const std::size_t basic = count * kBasicDescriptorCount;
        put.run(block, set, std::span<const std::byte>(fields), std::as_bytes(std::span(floats).first(basic)),
                std::as_bytes(std::span(floats).subspan(basic)));
    }
}

} // namespace smalti
