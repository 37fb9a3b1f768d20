#include "core/corpus/store/CorpusRecords.h"

#include "core/base/Translation.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/corpus/store/FolderRecords.h"
#include "core/corpus/store/ImportedRecords.h"
#include "core/corpus/store/NodeRecords.h"
#include "core/corpus/store/OlderPieces.h"
#include "core/corpus/store/PieceRecords.h"
#include "core/corpus/store/Schema.h"
#include "core/corpus/store/TagRecords.h"

#include <fmt/format.h>

namespace smalti {
namespace {

constexpr std::int64_t kLargestId = std::int64_t{1} << 53U;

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

StoredCorpus readCorpus(Database& database, const std::filesystem::path& folder, Haste haste) {
    const std::int64_t format = database.integer("PRAGMA user_version");
    const bool hasPieces = format >= kFormatWithPieces;
    const IdSource ids{.nextNode = database.integer("SELECT next_node FROM corpus"),
                       .nextUnit = database.integer("SELECT next_unit FROM corpus"),
                       .nextPiece = hasPieces ? database.integer("SELECT next_piece FROM corpus") : 1};
    std::vector<Node> nodes;
    std::vector<NodeId> moved;
    StoredUnits read = readUnits(database, haste, [&] { nodes = readNodes(database, folder, moved); });
    Corpus corpus(ids, std::move(nodes), std::move(read.units));
    if (std::min({ids.nextNode, ids.nextUnit, ids.nextPiece}) < 1 ||
        std::max({corpus.freshIds().nextNode, corpus.freshIds().nextUnit, ids.nextPiece}) > kLargestId ||
        std::ranges::adjacent_find(corpus.nodes(), std::greater_equal(), &Node::id) != corpus.nodes().end()) {
        throw FileError(database.shownPath(), phrase("the corpus file is damaged (its ids cannot be read)"));
    }
    Edit contents = readTags(database, corpus);
    if (format >= kFormatWithTagLists) {
        contents.addedFolders = Shared(readFolders(database, corpus.nodes(), folder));
    }
    if (format >= 5) {
        contents.layouts = readTexts(database, "layouts");
    }
    if (hasPieces) {
        contents.settings = readTexts(database, "settings");
    }
    contents.putPieces = hasPieces ? readPieces(database, folder) : readOlderPieces(database, corpus);
    contents.imported = readImported(database);
    corpus.apply(contents);
    checkTree(database, corpus);
    return {std::move(corpus), std::move(moved), std::move(read.late)};
}

void writeEdit(Database& database, const Edit& edit, const std::filesystem::path& folder) {
    runForEach(database, "DELETE FROM nodes WHERE id = ?", edit.removeNodes);
    writeNodes(database, edit.putNodes, folder);
    writePieces(database, edit, folder);
    writeTexts(database, "layouts", edit.layouts);
    writeTexts(database, "settings", edit.settings);
    writeImported(database, edit.imported);
    writeTags(database, edit);
    if (edit.addedFolders) {
        writeFolders(database, *edit.addedFolders, folder);
    }
}

void writeBlocks(Database& database, const UnitTable& units, const TouchedBlocks& blocks) {
    writeUnitBlocks(database, units, blocks.ofUnits);
    writeTagBlocks(database, units, blocks.ofTags);
}

} // namespace smalti
