#include "core/corpus/store/TagRecords.h"

#include "core/corpus/store/Schema.h"
#include "core/corpus/store/UnitRecords.h"

#include <algorithm>

namespace smalti {
namespace {

template <typename Id>
std::vector<Id> idsInBlob(std::span<const std::byte> blob) {
    std::vector<Id> ids(blob.size() / sizeof(Id));
    takeFromBlob(blob, std::span(ids));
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

/// Up to format 12 each tagged unit had a record.
void readTagLists(Database& database, const Corpus& corpus, Edit& edit) {
    TagList last;
    for (Statement tagged(database, "SELECT unit, tags FROM tagged"); tagged.next();) {
        const UnitId unit{tagged.integer(0)};
        rowOfTagged(database, corpus, unit);
        if (!std::ranges::equal(tagged.blob(1), std::as_bytes(last.all()))) { // most are like the one before
            last = TagList(idsInBlob<TagId>(tagged.blob(1)));
        }
        appendRetags(edit.retags, std::span(&unit, 1), last);
    }
}

/// Neighbouring units that are marked alike. Their tags follow it in the blob.
struct TagRun {
    UnitId first{};
    UnitId last{};
    std::uint64_t tagCount = 0;
};

void readTagBlocks(Database& database, const Corpus& corpus, Edit& edit) {
    TagList tags;
    for (Statement select(database, "SELECT block, runs FROM tag_blocks"); select.next();) {
        for (std::span<const std::byte> rest = select.blob(1); !rest.empty();) {
            TagRun run;
            const bool hasRun = rest.size() >= sizeof run;
            rest = hasRun ? takeFromBlob(rest, std::span(&run, 1)) : rest;
            if (!hasRun || run.tagCount > rest.size() / sizeof(TagId) || blockOf(run.first) != select.integer(0) ||
                blockOf(run.last) != select.integer(0)) {
                failToRead(database, run.first);
            }
            const std::span<const std::byte> list = rest.first(run.tagCount * sizeof(TagId));
            rest = rest.subspan(list.size());
            if (!std::ranges::equal(list, std::as_bytes(tags.all()))) {
                tags = TagList(idsInBlob<TagId>(list));
            }
            const Row first = rowOfTagged(database, corpus, run.first);
            const Row end = std::max(first, rowOfTagged(database, corpus, run.last) + 1);
            appendRetags(edit.retags, corpus.units().ids().subspan(first, end - first), tags);
        }
    }
}

} // namespace

Edit readTags(Database& database, const Corpus& corpus) {
    Edit edit;
    for (Statement tags(database, "SELECT id, name, colour FROM tags"); tags.next();) {
        edit.putTags.push_back({TagId{tags.integer(0)}, tags.text(1), static_cast<std::uint32_t>(tags.integer(2))});
    }
    const std::int64_t format = database.integer("PRAGMA user_version");
    if (format < kFormatWithTagLists) {
        readOlderTags(database, format, corpus, edit);
    } else if (format < kFormatWithBlocks) {
        readTagLists(database, corpus, edit);
    } else {
        readTagBlocks(database, corpus, edit);
    }
    return edit;
}

void writeTags(Database& database, const Edit& edit) {
    runForEach(database, "DELETE FROM tags WHERE id = ?", edit.removeTags);
    Statement putTag(database, "REPLACE INTO tags (id, name, colour) VALUES (?, ?, ?)");
    for (const Tag& tag : edit.putTags) {
        putTag.run(toNumber(tag.id), tag.name, std::int64_t{tag.colour});
    }
}

void writeTagBlocks(Database& database, const UnitTable& units, const Blocks& blocks) {
    Statement remove(database, "DELETE FROM tag_blocks WHERE block = ?");
    Statement put(database, "REPLACE INTO tag_blocks (block, runs) VALUES (?, ?)");
    const std::span<const TagList> tags = units.tags();
    for (const std::int64_t block : blocks) {
        std::vector<std::byte> runs;
        for (auto [row, end] = rowsOfBlock(units, block); row < end; ++row) {
            const Row first = row;
            while (row + 1 < end && tags[row + 1] == tags[first]) {
                ++row;
            }
            if (const std::span<const TagId> list = tags[first].all(); !list.empty()) {
                appendToBlob<TagRun>(runs, std::array{TagRun{units.ids()[first], units.ids()[row], list.size()}});
                appendToBlob(runs, list);
            }
        }
        runs.empty() ? remove.run(block) : put.run(block, std::span<const std::byte>(runs));
    }
}

std::vector<Tag> allTagsOf(const Corpus& corpus) {
    std::vector<Tag> all;
    for (const auto* known : {&corpus.tags(), &corpus.groups()}) {
        for (const auto& [id, tag] : *known) {
            all.push_back(tag);
        }
    }
    return all;
}

} // namespace smalti
