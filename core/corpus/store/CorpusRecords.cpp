#include "core/corpus/store/CorpusRecords.h"

#include "core/base/Translation.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/corpus/store/NodeRecords.h"
#include "core/corpus/store/OlderPieces.h"
#include "core/corpus/store/PieceRecords.h"
#include "core/corpus/store/UnitRecords.h"

#include <fmt/core.h>

#include <bit>

namespace smalti {
namespace {

static_assert(std::endian::native == std::endian::little, "blobs hold little-endian floats and ids");

constexpr std::int64_t kLargestId = std::int64_t{1} << 53U;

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
    for (Statement select(database, fmt::format("SELECT * FROM {}", table).c_str()); select.next();) {
        texts[select.text(0)] = Shared(select.text(1));
    }
    return texts;
}

void writeTexts(Database& database, const char* table, const TextChanges& changes) {
    for (const auto& [name, text] : changes) {
        if (text) {
            Statement(database, fmt::format("REPLACE INTO {} VALUES (?, ?)", table).c_str()).run(name, *text);
        } else {
            Statement(database, fmt::format("DELETE FROM {} WHERE name = ?", table).c_str()).run(name);
        }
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

} // namespace

Corpus readCorpus(Database& database, const std::filesystem::path& folder, std::vector<NodeId>& moved) {
    const std::int64_t format = database.integer("PRAGMA user_version");
    const bool hasPieces = format >= kFormatWithPieces;
    const IdSource ids{.nextNode = database.integer("SELECT next_node FROM corpus"),
                       .nextUnit = database.integer("SELECT next_unit FROM corpus"),
                       .nextPiece = hasPieces ? database.integer("SELECT next_piece FROM corpus") : 1};
    std::vector<Node> nodes = readNodes(database, folder, moved);
    Corpus corpus(ids, std::move(nodes), readUnits(database));
    if (std::min({ids.nextNode, ids.nextUnit, ids.nextPiece}) < 1 ||
        std::max({corpus.freshIds().nextNode, corpus.freshIds().nextUnit, ids.nextPiece}) > kLargestId ||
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
    if (format >= 2) {
        contents.putGroups = readGroups(database);
    }
    if (format >= 5) {
        contents.layouts = readTexts(database, "layouts");
    }
    if (hasPieces) {
        contents.settings = readTexts(database, "settings");
    }
    contents.putPieces = hasPieces ? readPieces(database, folder) : readOlderPieces(database, corpus);
    corpus.apply(contents);
    checkTree(database, corpus);

    return corpus;
}

void writeEdit(Database& database, const Edit& edit, const std::filesystem::path& folder) {
    runForEach(database, "DELETE FROM nodes WHERE id = ?", edit.removeNodes);
    runForEach(database, "DELETE FROM tags WHERE id = ?", edit.removeTags);
    writeNodes(database, edit.putNodes, folder);

    writePieces(database, edit, folder);
    writeTexts(database, "layouts", edit.layouts);
    writeTexts(database, "settings", edit.settings);
    Statement removeGroup(database, "DELETE FROM groups WHERE name = ?");
    for (const std::string& name : edit.removeGroups) {
        removeGroup.run(name);
    }
    Statement putGroup(database, "REPLACE INTO groups (name, units) VALUES (?, IFNULL(?, x''))");
    for (const Group& group : edit.putGroups) {
        putGroup.run(group.name, std::as_bytes(std::span(group.units)));
    }

    writeUnits(database, edit);
    Statement putTag(database, "REPLACE INTO tags (id, name, colour) VALUES (?, ?, ?)");
    for (const Tag& tag : edit.putTags) {
        putTag.run(toNumber(tag.id), tag.name, std::int64_t{tag.colour});
    }
}

} // namespace smalti
