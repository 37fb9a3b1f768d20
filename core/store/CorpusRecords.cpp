#include "store/CorpusRecords.h"

#include "store/NodeRecords.h"

#include <fmt/core.h>

#include <bit>
#include <cstring>

namespace smalti {
namespace {

static_assert(std::endian::native == std::endian::little, "blobs hold little-endian floats and ids");

bool isSound(const Unit& unit, const Corpus& corpus) {
    const auto& values = unit.descriptors.values;
    return corpus.findNode(unit.node) != nullptr && unit.segment.onset >= 0 && unit.segment.duration >= 0 &&
           std::isfinite(unit.segment.end()) &&
           std::all_of(values.begin(), values.end(), [](float value) { return std::isfinite(value); });
}

void readUnits(Database& database, Corpus& corpus) {
    constexpr std::size_t kBatch = 4096;
    Statement select(database, "SELECT id, node, onset, duration, tag, floats "
                               "FROM units LEFT JOIN descriptors ON unit = id ORDER BY id");
    Edit batch;
    while (select.next()) {
        Unit unit{.id = UnitId{select.integer(0)},
                  .node = NodeId{select.integer(1)},
                  .segment = {select.real(2), select.real(3)},
                  .tag = TagId{static_cast<std::int32_t>(select.integer(4))}};
        const std::span<const std::byte> floats = select.blob(5);
        const bool whole = floats.size() == sizeof(unit.descriptors.values);
        if (whole) {
            std::memcpy(unit.descriptors.values.data(), floats.data(), floats.size());
        }
        if (!whole || !isSound(unit, corpus)) {
            throw FileError(database.shownPath(),
                            fmt::format("the corpus file is damaged (unit {} cannot be read)", toNumber(unit.id)));
        }
        batch.addUnits.push_back(unit);
        if (batch.addUnits.size() == kBatch) {
            corpus.apply(batch);
            batch.addUnits.clear();
        }
    }
    corpus.apply(batch);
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

void checkTree(const Database& database, const Corpus& corpus) {
    for (const Node& node : corpus.nodes()) {
        try {
            if (corpus.lineage(node.id).front()->effect || node.parent.has_value() != node.effect.has_value()) {
                throw Error("an effect has no sound above it");
            }
        } catch (const Error& error) {
            throw FileError(database.shownPath(), fmt::format("the corpus file is damaged ({})", error.what()));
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

Corpus readCorpus(Database& database, const std::filesystem::path& folder) {
    Corpus corpus(IdSource{.nextNode = database.integer("SELECT next_node FROM corpus"),
                           .nextUnit = database.integer("SELECT next_unit FROM corpus")});
    Edit contents{.putNodes = readNodes(database, folder)};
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
    readUnits(database, corpus);
    return corpus;
}

void writeEdit(Database& database, const Edit& edit, const std::filesystem::path& folder) {
    runForEach(database, "DELETE FROM units WHERE id = ?", edit.removeUnits);
    runForEach(database, "DELETE FROM descriptors WHERE unit = ?", edit.removeUnits);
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

    Statement addUnit(database, "INSERT INTO units (id, node, onset, duration, tag) VALUES (?, ?, ?, ?, ?)");
    Statement addDescriptors(database, "INSERT INTO descriptors (unit, floats) VALUES (?, ?)");
    for (const Unit& unit : edit.addUnits) {
        addUnit.run(toNumber(unit.id), toNumber(unit.node), unit.segment.onset, unit.segment.duration,
                    toNumber(unit.tag));
        addDescriptors.run(toNumber(unit.id), std::as_bytes(std::span<const float>(unit.descriptors.values)));
    }
    Statement putTag(database, "REPLACE INTO tags (id, name, colour) VALUES (?, ?, ?)");
    for (const Tag& tag : edit.putTags) {
        putTag.run(toNumber(tag.id), tag.name, std::int64_t{tag.colour});
    }
    Statement retag(database, "UPDATE units SET tag = ? WHERE id = ?");
    for (const Retag& change : edit.retags) {
        retag.run(toNumber(change.tag), toNumber(change.unit));
    }
}

} // namespace smalti
