#include "core/corpus/store/TagRecords.h"

#include "core/corpus/store/Schema.h"
#include "core/corpus/store/UnitRecords.h"

#include <algorithm>
#include <bit>

namespace smalti {
namespace {

static_assert(std::endian::native == std::endian::little, "blobs hold little-endian floats and ids");

template <typename Id>
std::vector<Id> idsInBlob(std::span<const std::byte> blob) {
    std::vector<Id> ids(blob.size() / sizeof(Id));
    std::copy_n(blob.begin(), ids.size() * sizeof(Id), std::as_writable_bytes(std::span(ids)).begin());
    return ids;
}

Row rowOfTagged(const Database& database, const Corpus& corpus, UnitId unit) {
    const std::optional<Row> row = corpus.units().rowOf(unit);
    if (!row) {
        failToRead(database, unit);
    }
    return *row;
}

/// Up to format 7 a unit had one tag, and a group listed its units, even those that had been removed.
void readOlderTags(Database& database, std::int64_t format, const Corpus& corpus, Edit& edit) {
    std::vector<TagList> lists(corpus.units().size());
    Statement tagged(database,
                     format >= 6 ? "SELECT unit, tag FROM tagged" : "SELECT id, tag FROM units WHERE tag != 0");
    while (tagged.next()) {
        const TagId tag{static_cast<std::int32_t>(tagged.integer(1))};
        lists[rowOfTagged(database, corpus, UnitId{tagged.integer(0)})] = TagList(tag);
    }
    if (format >= 2) {
        Statement groups(database, "SELECT name, units FROM groups ORDER BY name");
        for (std::int64_t id = toNumber(TagId::FirstGroup); groups.next(); ++id) {
            edit.putTags.push_back({.id = TagId{id}, .name = groups.text(0)});
            const TagList group(TagId{id});
            for (const UnitId unit : idsInBlob<UnitId>(groups.blob(1))) {
                if (const std::optional<Row> row = corpus.units().rowOf(unit)) {
                    lists[*row] = lists[*row].empty() ? group : lists[*row].with(group);
                }
            }
        }
    }
    for (Row row = 0; row < lists.size(); ++row) {
        if (!lists[row].empty()) {
            edit.retags.push_back({corpus.units().ids()[row], lists[row]});
        }
    }
}

} // namespace

Edit readTags(Database& database, const Corpus& corpus) {
    Edit edit;
    for (Statement tags(database, "SELECT id, name, colour FROM tags"); tags.next();) {
        edit.putTags.push_back({TagId{tags.integer(0)}, tags.text(1), static_cast<std::uint32_t>(tags.integer(2))});
    }
    if (const std::int64_t format = database.integer("PRAGMA user_version"); format < kFormatWithTagLists) {
        readOlderTags(database, format, corpus, edit);
        return edit;
    }
    TagList last;
    for (Statement tagged(database, "SELECT unit, tags FROM tagged"); tagged.next();) {
        const UnitId unit{tagged.integer(0)};
        rowOfTagged(database, corpus, unit);
        if (!std::ranges::equal(tagged.blob(1), std::as_bytes(last.all()))) { // most are like the one before
            last = TagList(idsInBlob<TagId>(tagged.blob(1)));
        }
        edit.retags.push_back({unit, last});
    }
    return edit;
}

void writeTags(Database& database, const Edit& edit) {
    runForEach(database, "DELETE FROM tags WHERE id = ?", edit.removeTags);
    Statement putTag(database, "REPLACE INTO tags (id, name, colour) VALUES (?, ?, ?)");
    for (const Tag& tag : edit.putTags) {
        putTag.run(toNumber(tag.id), tag.name, std::int64_t{tag.colour});
    }

    runForEach(database, "DELETE FROM tagged WHERE unit = ?", edit.removeUnits);
    Statement mark(database, "REPLACE INTO tagged (unit, tags) VALUES (?, ?)");
    Statement unmark(database, "DELETE FROM tagged WHERE unit = ?");
    for (const Unit& unit : edit.addUnits) {
        if (!unit.tags.empty()) {
            mark.run(toNumber(unit.id), std::as_bytes(unit.tags.all()));
        }
    }
    for (const Retag& change : edit.retags) {
        change.tags.empty() ? unmark.run(toNumber(change.unit))
                            : mark.run(toNumber(change.unit), std::as_bytes(change.tags.all()));
    }
}

Edit allTagsOf(const Corpus& corpus) {
    Edit edit;
    for (const auto* known : {&corpus.tags(), &corpus.groups()}) {
        for (const auto& [id, tag] : *known) {
            edit.putTags.push_back(tag);
        }
    }
    const UnitTable& units = corpus.units();
    for (Row row = 0; row < units.size(); ++row) {
        if (!units.tags()[row].empty()) {
            edit.retags.push_back({units.ids()[row], units.tags()[row]});
        }
    }
    return edit;
}

} // namespace smalti
