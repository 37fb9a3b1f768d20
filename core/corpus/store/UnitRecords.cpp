#include "core/corpus/store/UnitRecords.h"

#include "core/base/Error.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"

#include <cstring>
#include <limits>

namespace smalti {
namespace {

bool isSound(const Unit& unit) {
    unsigned faults = 0;
    for (const float value : unit.descriptors.values) {
        faults += std::abs(value) <= std::numeric_limits<float>::max() ? 0 : 1;
    }
    return faults == 0 && unit.segment.onset >= 0 && unit.segment.duration >= 0 && unit.segment.end() < kLongestTime;
}

/// Walks the two tables side by side, which is faster than a join.
class UnitReader {
public:
    explicit UnitReader(Database& database)
        : database_(database), units_(database, "SELECT id, node, onset, duration FROM units ORDER BY id"),
          descriptors_(database, "SELECT unit, floats FROM descriptors ORDER BY unit") {}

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
        const std::span<const std::byte> floats = descriptors_.blob(1);
        if (unit.id <= last_ || described != unit.id || floats.size() != sizeof(unit.descriptors.values)) {
            failToRead(database_, unit.id);
        }
        std::memcpy(unit.descriptors.values.data(), floats.data(), floats.size());
        last_ = unit.id;
    }

    const Database& database_;
    Statement units_;
    Statement descriptors_;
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
    Statement addDescriptors(database, "INSERT INTO descriptors (unit, floats) VALUES (?, ?)");
    for (const Unit& unit : edit.addUnits) {
        addUnit.run(toNumber(unit.id), toNumber(unit.node), unit.segment.onset, unit.segment.duration);
        addDescriptors.run(toNumber(unit.id), std::as_bytes(std::span<const float>(unit.descriptors.values)));
    }
}

} // namespace smalti
