#include "core/corpus/store/NodeRecords.h"

#include "core/base/Parallel.h"
#include "core/base/Translation.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/corpus/store/NodeTexts.h"
#include "core/corpus/store/Schema.h"

#include <nlohmann/json.hpp>

#include <unordered_map>

namespace smalti {
namespace {

namespace fs = std::filesystem;

/// All but the file, the metadata, the traits and the segmentation, which many nodes share.
Node nodeFromRecord(const Statement& record) {
    Node node{.id = NodeId{record.integer(0)},
              .name = record.text(2),
              .transposition = record.real(10),
              .seconds = record.real(14),
              .hidden = record.integer(15) != 0,
              .formerFolder = record.text(17)};
    if (!record.isNull(1)) {
        node.parent = NodeId{record.integer(1)};
    }
    if (!record.isNull(11)) {
        node.effect = {record.text(11), nlohmann::json::parse(record.text(12)).get<std::map<std::string, double>>()};
    }
    return node;
}

/// Parses each distinct text once, since many nodes share one.
template <typename Value>
class ParsedTexts {
public:
    explicit ParsedTexts(std::function<Value(const std::string&)> parse) : parse_(std::move(parse)) {}

    const Value& of(std::string_view text) {
        key_ = text;
        const auto known = values_.find(key_);
        return known != values_.end() ? known->second : values_.emplace(key_, parse_(key_)).first->second;
    }

private:
    std::function<Value(const std::string&)> parse_;
    std::unordered_map<std::string, Value> values_;
    std::string key_; ///< kept for its room
};

/// A file as the records have it, and then as it was found.
struct StoredFile {
    SourceFile file;
    std::string relativePath;
    bool missing = false;
    bool moved = false;
    bool rewritten = false; ///< with the same sound, but perhaps with other tags
};

StoredFile fileFromRecord(const Statement& record) {
    return {.file = {.path = record.text(3),
                     .hash = record.text(5),
                     .stamp = {.size = record.integer(6), .modified = record.integer(7)},
                     .rate = static_cast<int>(record.integer(8)),
                     .channels = static_cast<int>(record.integer(9)),
                     .samplesHash = record.text(19)},
            .relativePath = record.text(4)};
}

void locateFile(StoredFile& stored, const fs::path& folder) {
    const fs::path byRelativePath = (folder / stored.relativePath).lexically_normal();
    for (const fs::path& candidate : {byRelativePath, stored.file.path}) {
        // A moved file keeps its size and time, so those two vouch for it here and spare reading it.
        SourceFile found = stored.file;
        found.path = candidate;
        if (holdsContent(candidate, found)) {
            found.stamp = stampOf(candidate).value_or(found.stamp);
            stored.rewritten = found.stamp != stored.file.stamp;
            stored.moved = found != stored.file || candidate.lexically_relative(folder) != stored.relativePath;
            stored.file = std::move(found);
            return;
        }
    }
    stored.missing = true;
    if (stampOf(byRelativePath)) {
        stored.file.path = byRelativePath;
    }
}

} // namespace

std::vector<Node> readNodes(Database& database, const fs::path& folder, std::vector<NodeId>& moved) {
    std::vector<Node> nodes;
    nodes.reserve(database.integer("SELECT COUNT(*) FROM nodes"));
    const std::int64_t format = database.integer("PRAGMA user_version");
    Statement select(database,
                     fmt::format("SELECT id, parent, name, path, relative_path, hash, size, modified, rate, "
                                 "channels, transposition, effect, parameters, segmentation, seconds, hidden, "
                                 "{}, {}, {}, {} FROM nodes ORDER BY id",
                                 format >= kFormatWithTagLists ? "metadata, former_folder" : "NULL, ''",
                                 format >= kFormatWithDescriptorSets ? "traits" : "NULL",
                                 format >= kFormatWithSampleHashes ? "samples_hash" : "''",
                                 format >= kFormatWithReadings ? "reading" : "''")
                         .c_str());
    ParsedTexts<Shared<Metadata>> metadata(
        [](const std::string& text) { return text.empty() ? Shared<Metadata>() : metadataFromText(text); });
    ParsedTexts<StoredCut> cuts(cutFromText);
    ParsedTexts<std::optional<SoundTraits>> traits(traitsFromText);
    ParsedTexts<Reading> readings([&](const std::string& text) { return storedReading(database, text); });
    std::vector<StoredFile> files;
    std::vector<std::size_t> fileOfNode;
    std::unordered_map<std::string, std::size_t> knownFiles;
    std::string fileKey;
    try {
        while (select.next()) {
            Node& node = nodes.emplace_back(nodeFromRecord(select));
            const StoredCut& cut = cuts.of(select.view(13));
            node.segmentation = cut.segmentation;
            node.chosenCut = cut.chosen;
            node.traits = traits.of(select.view(18));
            node.metadata = metadata.of(select.view(16));
            node.file.reading = readings.of(select.view(20));

            fileKey = std::to_string(select.integer(7));
            for (const int column : {3, 4, 5}) {
                (fileKey += '\0') += select.view(column);
            }
            const auto [file, newFile] = knownFiles.try_emplace(fileKey, files.size());
            if (newFile) {
                files.push_back(fileFromRecord(select));
            }
            fileOfNode.push_back(file->second);
        }
    } catch (const nlohmann::json::exception&) {
        throw FileError(database.shownPath(), phrase("the corpus file is damaged (a sound's settings cannot be read)"));
    }
    parallelFor(files.size(), [&](std::size_t i) { locateFile(files[i], folder); });
    parallelFor(nodes.size(), [&](std::size_t i) {
        const Reading reading = nodes[i].file.reading;
        nodes[i].file = files[fileOfNode[i]].file;
        nodes[i].file.reading = reading;
        nodes[i].missing = files[fileOfNode[i]].missing;
        if (files[fileOfNode[i]].rewritten && nodes[i].metadata) {
            takeMetadata(nodes[i], Shared(readMetadata(nodes[i].file.path)));
        }
    });
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (files[fileOfNode[i]].moved) {
            moved.push_back(nodes[i].id);
        }
    }
    return nodes;
}

void writeFindings(Database& database, std::span<const Node* const> nodes, const fs::path& folder) {
    Statement put(
        database,
        "UPDATE nodes SET path = ?, relative_path = ?, size = ?, modified = ?, metadata = ?, traits = ? WHERE id = ?");
    std::unordered_map<std::string, std::string> relative;
    for (const Node* node : nodes) {
        const auto [known, isNew] = relative.try_emplace(node->file.path.native());
        if (isNew) {
            known->second = node->file.path.lexically_relative(folder);
        }
        put.run(known->first, known->second, node->file.stamp.size, node->file.stamp.modified,
                metadataToText(node->metadata), traitsToText(node->traits), toNumber(node->id));
    }
}

void writeNodes(Database& database, std::span<const Node> nodes, const fs::path& folder) {
    Statement put(database, "REPLACE INTO nodes (id, parent, name, path, relative_path, hash, size, modified, rate, "
                            "channels, transposition, effect, parameters, segmentation, seconds, hidden, "
                            "metadata, former_folder, traits, samples_hash, reading) "
                            "VALUES (?, NULLIF(?, 0), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
    for (const Node& node : nodes) {
        const SourceFile& file = node.file;
        const std::int64_t parent = toNumber(node.parent.value_or(NodeId{}));
        std::optional<std::string> effect;
        std::optional<std::string> parameters;
        if (node.effect) {
            effect = node.effect->name;
            parameters = nlohmann::json(node.effect->parameters).dump();
        }
        put.run(toNumber(node.id), parent, node.name, file.path.native(), file.path.lexically_relative(folder).native(),
                file.hash, file.stamp.size, file.stamp.modified, file.rate, file.channels, node.transposition, effect,
                parameters, cutToText(node.segmentation, node.chosenCut), node.seconds, node.hidden ? 1 : 0,
                metadataToText(node.metadata), node.formerFolder, traitsToText(node.traits), file.samplesHash,
                file.reading.text());
    }
}

} // namespace smalti
