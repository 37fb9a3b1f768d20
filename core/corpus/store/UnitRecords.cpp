#include "core/corpus/store/UnitRecords.h"

#include "core/base/Error.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/corpus/store/DescriptorSets.h"
#include "core/corpus/store/Schema.h"

#include <limits>
#include <unordered_map>

namespace smalti {
namespace {

std::size_t countFinite(std::span<const float> values) {
    unsigned count = 0;
    for (const float value : values) {
        count += std::abs(value) <= std::numeric_limits<float>::max() ? 1 : 0;
    }
    return count;
}

/// Only a family that is outdated, and is not a basic one, may be unmeasured.
bool hasSoundDescriptors(const Unit& unit) {
    const std::span<const float> values = unit.descriptors.values;
    const std::size_t finite = countFinite(values);
    if (finite == values.size()) {
        return true;
    }
    const FamilySet lacking = unit.descriptors.lacking() & unit.outdated & ~kBasicFamilies;
    std::size_t unmeasured = 0;
    for (std::size_t family = kBasicFamilyCount, start = kBasicDescriptorCount; family < lacking.size(); ++family) {
        const std::span<const float> own = values.subspan(start, kDescriptorFamilies[family].size);
        unmeasured += lacking[family] ? own.size() - std::ranges::count_if(own, isMeasured) : 0;
        start += own.size();
    }
    return finite + unmeasured == values.size();
}

bool isSound(const Unit& unit) {
    return hasSoundDescriptors(unit) && unit.segment.onset >= 0 && unit.segment.duration >= 0 &&
           unit.segment.end() < kLongestTime;
}

/// Walks the two tables side by side, which is faster than a join.
class UnitReader {
public:
    explicit UnitReader(Database& database)
        : database_(database), units_(database, "SELECT id, node, onset, duration FROM units ORDER BY id"),
          descriptors_(database, database.integer("PRAGMA user_version") >= kFormatWithDescriptorSets
                                     ? "SELECT unit, floats, descriptor_set FROM descriptors ORDER BY unit"
                                     : "SELECT unit, floats, 0 FROM descriptors ORDER BY unit"),
          sets_(readDescriptorSets(database)) {}

    /// Fills `batch` with the next units, and says whether there are more.
    bool read(std::vector<Unit>& batch) {
        constexpr std::size_t kBatch = 4096;
        for (batch.clear(); batch.size() < kBatch;) {
            if (!units_.next()) {
                return false;
            }
            readOne(batch.emplace_back());
        }
        return true;
    }

private:
    void readOne(Unit& unit) {
        unit.id = UnitId{units_.integer(0)};
        unit.node = NodeId{units_.integer(1)};
        unit.segment = {units_.real(2), units_.real(3)};

        UnitId described{};
        while (described < unit.id && descriptors_.next()) {
            described = UnitId{descriptors_.integer(0)};
        }
        const auto set = sets_.find(descriptors_.integer(2));
        if (unit.id <= last_ || described != unit.id || set == sets_.end() ||
            !set->second.read(descriptors_.blob(1), unit.descriptors)) {
            failToRead(database_, unit.id);
        }
        unit.outdated = set->second.outdated();
        last_ = unit.id;
    }

    const Database& database_;
    Statement units_;
    Statement descriptors_;
    std::map<std::int64_t, DescriptorSet> sets_;
    UnitId last_{};
};

} // namespace

void failToRead(const Database& database, UnitId unit) {
    throw FileError(database.shownPath(),
                    phrase("the corpus file is damaged (unit {} cannot be read)", toNumber(unit)));
}

/// One thread reads a batch while another checks the one before and turns it into columns.
UnitTable readUnits(Database& database) {
    UnitTable table;
    const auto count = static_cast<std::size_t>(database.integer("SELECT COUNT(*) FROM units"));
    table.reserve(count + count / 4);
    UnitReader reader(database);
    std::vector<Unit> read;
    std::vector<Unit> reading;
    for (bool more = true; more || !read.empty(); read.swap(reading)) {
        reading.clear();
        parallelFor(2, [&](std::size_t job) {
            if (job == 0) {
                more = more && reader.read(reading);
            } else if (const auto bad = std::ranges::find_if_not(read, isSound); bad != read.end()) {
                failToRead(database, bad->id);
            } else {
                table.insert(read);
            }
        });
    }
    return table;
}

void writeUnits(Database& database, const Edit& edit) {
    runForEach(database, "DELETE FROM units WHERE id = ?", edit.removeUnits);
    runForEach(database, "DELETE FROM descriptors WHERE unit = ?", edit.removeUnits);

    Statement addUnit(database, "INSERT INTO units (id, node, onset, duration) VALUES (?, ?, ?, ?)");
    Statement putDescriptors(database, "REPLACE INTO descriptors (unit, floats, descriptor_set) VALUES (?, ?, ?)");
    std::unordered_map<FamilySet, std::int64_t> sets;
    const auto writeDescriptors = [&](const Unit& unit) {
        const auto [set, isNew] = sets.try_emplace(unit.outdated);
        if (isNew) {
            set->second = descriptorSetFor(database, unit.outdated);
        }
        putDescriptors.run(toNumber(unit.id), std::as_bytes(std::span<const float>(unit.descriptors.values)),
                           set->second);
    };
    for (const Unit& unit : edit.addUnits) {
        addUnit.run(toNumber(unit.id), toNumber(unit.node), unit.segment.onset, unit.segment.duration);
        writeDescriptors(unit);
    }
    std::ranges::for_each(edit.remeasured, writeDescriptors);
}

} // namespace smalti
