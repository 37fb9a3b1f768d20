#include "core/corpus/store/OlderUnits.h"

#include "core/corpus/store/BlockReading.h"
#include "core/corpus/store/Schema.h"
#include "core/corpus/store/UnitRecords.h"

namespace smalti {
namespace {

/// Walks the two tables side by side, which is faster than a join.
class OlderUnitReader {
public:
    explicit OlderUnitReader(Database& database)
        : database_(database), units_(database, "SELECT id, node, onset, duration FROM units ORDER BY id"),
          descriptors_(database, database.integer("PRAGMA user_version") >= kFormatWithDescriptorSets
                                     ? "SELECT unit, floats, descriptor_set FROM descriptors ORDER BY unit"
                                     : "SELECT unit, floats, 0 FROM descriptors ORDER BY unit"),
          sets_(readDescriptorSets(database)) {}

    /// Puts the next unit's descriptors in `values`, and the rest in that row of `units`.
    void read(const UnitColumns& units, Row row, DescriptorValues& values) {
        if (!units_.next() || UnitId{units_.integer(0)} <= last_) {
            failToRead(database_, last_);
        }
        last_ = units.ids[row] = UnitId{units_.integer(0)};
        units.nodes[row] = NodeId{units_.integer(1)};
        units.segments[row] = {units_.real(2), units_.real(3)};

        UnitId described{};
        while (described < last_ && descriptors_.next()) {
            described = UnitId{descriptors_.integer(0)};
        }
        const auto set = sets_.find(descriptors_.integer(2));
        if (described != last_ || set == sets_.end() || !set->second.read(descriptors_.blob(1), values)) {
            failToRead(database_, last_);
        }
        units.outdated[row] = set->second.outdated();
    }

private:
    const Database& database_;
    Statement units_;
    Statement descriptors_;
    DescriptorSets sets_;
    UnitId last_{};
};

} // namespace

void readOlderUnits(Database& database, const UnitColumns& units) {
    constexpr std::size_t kFitsInCache = 128;
    OlderUnitReader reader(database);
    std::vector<DescriptorValues> batch;
    for (Row first = 0; first < units.ids.size(); first += batch.size()) {
        batch.resize(std::min(kFitsInCache, units.ids.size() - first));
        for (std::size_t i = 0; i < batch.size(); ++i) {
            reader.read(units, first + i, batch[i]);
        }
        for (std::size_t column = 0; column < kDescriptorCount; ++column) {
            std::ranges::transform(batch, units.descriptors[column].subspan(first).begin(),
                                   [column](const DescriptorValues& each) { return each.values[column]; });
        }
        checkUnits(database, units.part(first, batch.size()));
    }
}

} // namespace smalti
