#include "store/CorpusRecords.h"

#include "base/Parallel.h"
#include "base/Translation.h"
#include "corpus/Recipe.h"
#include "store/NodeRecords.h"

#include <fmt/core.h>

#include <bit>
#include <cstring>

namespace smalti {
namespace {

static_assert(std::endian::native == std::endian::little, "blobs hold little-endian floats and ids");

constexpr double kLongestTime = 1e8; ///< seconds, which only damage reaches
constexpr std::int64_t kLargestId = std::int64_t{1} << 53U;

bool isSound(const Unit& unit) {
    unsigned faults = 0;
    for (const float value : unit.descriptors.values) {
        faults += std::abs(value) <= std::numeric_limits<float>::max() ? 0 : 1;
    }
    return faults == 0 && unit.segment.onset >= 0 && unit.segment.duration >= 0 && unit.segment.end() < kLongestTime;
}

[[noreturn]] void failToRead(const Database& database, UnitId unit) {
    throw FileError(database.shownPath(),
                    phrase("the corpus file is damaged (unit {} cannot be read)", toNumber(unit)));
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
    for (Statement tagged(database, database.integer("PRAGMA user_version") >= 6
                                        ? "SELECT unit, tag FROM tagged"
                                        : "SELECT id, tag FROM units WHERE tag != 0");
         tagged.next();) {
        const UnitId unit{tagged.integer(0)};
        const std::optional<Row> row = table.rowOf(unit);
        if (!row) {
            failToRead(database, unit);
        }
        table.setTag(*row, TagId{static_cast<std::int32_t>(tagged.integer(1))});
    }
    return table;
}

std::vector<Group> readGroups(Database& database) {
    std::vector<Group> groups;
    for (Statement select(database, "SELECT name, units FROM groups"); select.next();) {
        const std::span<const std::byte> ids = select.blob(1);
        Group group{select.text(0), std::vector<UnitId>(ids.size() / sizeof(UnitId))};
        std::copy_n(ids.begin(), group.units.size() * sizeof(UnitId),
                    std::as_writable_bytes(std::span(group.units)).begin());
        std::sort(group.units.begin(), group.units.end());
        groups.push_back(std::move(group));
    }
    return groups;
}

NamedTexts readTexts(Database& database, const char* table) {
    NamedTexts texts;
    for (Statement select(database, fmt::format("SELECT name, json FROM {}", table).c_str()); select.next();) {
        texts[select.text(0)] = std::make_shared<const std::string>(select.text(1));
    }
    return texts;
}

void writeTexts(Database& database, const char* table, const std::vector<std::string>& removed, const NamedTexts& put) {
    Statement remove(database, fmt::format("DELETE FROM {} WHERE name = ?", table).c_str());
    for (const std::string& name : removed) {
        remove.run(name);
    }
    Statement replace(database, fmt::format("REPLACE INTO {} (name, json) VALUES (?, ?)", table).c_str());
    for (const auto& [name, text] : put) {
        replace.run(name, *text);
    }
}

bool isPossible(const Node& node) {
    const auto allowed = [&](const auto& field) {
        return node.segmentation.*field.member >= field.parameter.min &&
               node.segmentation.*field.member <= field.parameter.max;
    };
    return node.file.rate >= kLowestRate && node.file.rate <= kHighestRate && node.file.channels > 0 &&
           node.transposition >= kTransposition.min && node.transposition <= kTransposition.max && node.seconds >= 0 &&
           node.seconds < kLongestTime && std::ranges::all_of(kSegmentationFields, allowed);
}

void checkTree(const Database& database, const Corpus& corpus) {
    const std::span<const NodeId> owners = corpus.units().nodes();
    for (Row row = 0; row < owners.size(); ++row) {
        if ((row == 0 || owners[row] != owners[row - 1]) && corpus.findNode(owners[row]) == nullptr) {
            failToRead(database, corpus.units().ids()[row]);
        }
    }
    for (const Node& node : corpus.nodes()) {
        try {
            if (!isPossible(node)) {
                throw Error(phrase("node {} cannot be read", toNumber(node.id)));
            }
            if (corpus.lineage(node.id).front()->effect || node.parent.has_value() != node.effect.has_value()) {
                throw Error(phrase("an effect has no sound above it"));
            }
        } catch (const Error& error) {
            throw FileError(database.shownPath(), phrase("the corpus file is damaged ({})", error.what()));
        }
    }
}

template <typename Id>
void runForEach(Database& database, const char* sql, const std::vector<Id>& ids) {
    Statement statement(database, sql);
    for (const Id id : ids) {
        statement.run(toNumber(id));
    }
}

} // namespace

Corpus readCorpus(Database& database, const std::filesystem::path& folder, std::vector<NodeId>& moved) {
    const IdSource ids{.nextNode = database.integer("SELECT next_node FROM corpus"),
                       .nextUnit = database.integer("SELECT next_unit FROM corpus")};
    std::vector<Node> nodes = readNodes(database, folder, moved);
    Corpus corpus(ids, std::move(nodes), readUnits(database));
    if (std::min(ids.nextNode, ids.nextUnit) < 1 ||
        std::max(corpus.freshIds().nextNode, corpus.freshIds().nextUnit) > kLargestId ||
        std::ranges::adjacent_find(corpus.nodes(), std::greater_equal(), &Node::id) != corpus.nodes().end()) {
        throw FileError(database.shownPath(), phrase("the corpus file is damaged (its ids cannot be read)"));
    }
    Edit contents;
    Statement tags(database, "SELECT id, name, colour FROM tags");
    while (tags.next()) {
        contents.putTags.push_back({.id = TagId{static_cast<std::int32_t>(tags.integer(0))},
                                    .name = tags.text(1),
                                    .colour = static_cast<std::uint32_t>(tags.integer(2))});
    }
    if (database.integer("PRAGMA user_version") >= 2) {
        contents.putGroups = readGroups(database);
    }
    if (database.integer("PRAGMA user_version") >= 3) {
        contents.putMosaics = readTexts(database, "mosaics");
    }
    if (database.integer("PRAGMA user_version") >= 4) {
        contents.putInstruments = readTexts(database, "instruments");
    }
    if (database.integer("PRAGMA user_version") >= 5) {
        contents.putLayouts = readTexts(database, "layouts");
    }
    corpus.apply(contents);
    checkTree(database, corpus);

    return corpus;
}

void writeEdit(Database& database, const Edit& edit, const std::filesystem::path& folder) {
    runForEach(database, "DELETE FROM units WHERE id = ?", edit.removeUnits);
    runForEach(database, "DELETE FROM descriptors WHERE unit = ?", edit.removeUnits);
    runForEach(database, "DELETE FROM tagged WHERE unit = ?", edit.removeUnits);
    runForEach(database, "DELETE FROM nodes WHERE id = ?", edit.removeNodes);
    runForEach(database, "DELETE FROM tags WHERE id = ?", edit.removeTags);
    writeNodes(database, edit.putNodes, folder);

    writeTexts(database, "mosaics", edit.removeMosaics, edit.putMosaics);
    writeTexts(database, "instruments", edit.removeInstruments, edit.putInstruments);
    writeTexts(database, "layouts", edit.removeLayouts, edit.putLayouts);
    Statement removeGroup(database, "DELETE FROM groups WHERE name = ?");
    for (const std::string& name : edit.removeGroups) {
        removeGroup.run(name);
    }
    Statement putGroup(database, "REPLACE INTO groups (name, units) VALUES (?, IFNULL(?, x''))");
    for (const Group& group : edit.putGroups) {
        putGroup.run(group.name, std::as_bytes(std::span(group.units)));
    }

    Statement tagUnit(database, "REPLACE INTO tagged (unit, tag) VALUES (?, ?)");
    Statement addUnit(database, "INSERT INTO units (id, node, onset, duration) VALUES (?, ?, ?, ?)");
    Statement addDescriptors(database, "INSERT INTO descriptors (unit, floats) VALUES (?, ?)");
    for (const Unit& unit : edit.addUnits) {
        addUnit.run(toNumber(unit.id), toNumber(unit.node), unit.segment.onset, unit.segment.duration);
        if (unit.tag != TagId::None) {
            tagUnit.run(toNumber(unit.id), toNumber(unit.tag));
        }
        addDescriptors.run(toNumber(unit.id), std::as_bytes(std::span<const float>(unit.descriptors.values)));
    }
    Statement putTag(database, "REPLACE INTO tags (id, name, colour) VALUES (?, ?, ?)");
    for (const Tag& tag : edit.putTags) {
        putTag.run(toNumber(tag.id), tag.name, std::int64_t{tag.colour});
    }
    Statement untagUnit(database, "DELETE FROM tagged WHERE unit = ?");
    for (const Retag& change : edit.retags) {
        change.tag == TagId::None ? untagUnit.run(toNumber(change.unit))
                                  : tagUnit.run(toNumber(change.unit), toNumber(change.tag));
    }
}

} // namespace smalti
