#include "store/NodeRecords.h"

#include "base/Parallel.h"
#include "corpus/Recipe.h"

#include <nlohmann/json.hpp>

namespace smalti {
namespace {

namespace fs = std::filesystem;

std::string segmentationToText(const Segmentation& segmentation) {
    nlohmann::json json{{"method", infoOf(segmentation.method).key}};
    for (const auto& field : kSegmentationFields) {
        json[field.parameter.key] = segmentation.*field.member;
    }
    return json.dump();
}

Segmentation segmentationFromText(const std::string& text) {
    const auto json = nlohmann::json::parse(text);
    Segmentation segmentation{.method = findSegmentMethod(json.value("method", "")).value_or(SegmentMethod::Onset)};
    for (const auto& field : kSegmentationFields) {
        segmentation.*field.member = json.value(field.parameter.key, field.parameter.initial);
    }
    return segmentation;
}

Node nodeFromRecord(const Statement& record) {
    Node node{.id = NodeId{record.integer(0)},
              .name = record.text(2),
              .file = {.path = record.text(3),
                       .hash = record.text(5),
                       .stamp = {.size = record.integer(6), .modified = record.integer(7)},
                       .rate = static_cast<int>(record.integer(8)),
                       .channels = static_cast<int>(record.integer(9))},
              .transposition = record.real(10),
              .segmentation = segmentationFromText(record.text(13)),
              .seconds = record.real(14),
              .hidden = record.integer(15) != 0};
    if (!record.isNull(1)) {
        node.parent = NodeId{record.integer(1)};
    }
    if (!record.isNull(11)) {
        node.effect = {record.text(11), nlohmann::json::parse(record.text(12)).get<std::map<std::string, double>>()};
    }
    return node;
}

void locateFile(Node& node, const fs::path& byRelativePath) {
    const fs::path byAbsolutePath = node.file.path;
    for (const fs::path& candidate : {byRelativePath, byAbsolutePath}) {
        // A moved file keeps its size and time, so those two vouch for it here and spare reading it.
        SourceFile moved = node.file;
        moved.path = candidate;
        if (holdsContent(candidate, moved)) {
            node.file.path = candidate;
            node.file.stamp = stampOf(candidate).value_or(node.file.stamp);
            return;
        }
    }
    node.missing = true;
    if (stampOf(byRelativePath)) {
        node.file.path = byRelativePath;
    }
}

} // namespace

std::vector<Node> readNodes(Database& database, const fs::path& folder) {
    Statement select(database, "SELECT id, parent, name, path, relative_path, hash, size, modified, rate, channels, "
                               "transposition, effect, parameters, segmentation, seconds, hidden "
                               "FROM nodes ORDER BY id");
    std::vector<Node> nodes;
    std::vector<fs::path> byRelativePath;
    try {
        while (select.next()) {
            nodes.push_back(nodeFromRecord(select));
            byRelativePath.push_back((folder / select.text(4)).lexically_normal());
        }
    } catch (const nlohmann::json::exception&) {
        throw FileError(database.shownPath(), "the corpus file is damaged (a sound's settings cannot be read)");
    }
    parallelFor(nodes.size(), [&](std::size_t i) { locateFile(nodes[i], byRelativePath[i]); });
    return nodes;
}

void writeNodes(Database& database, std::span<const Node> nodes, const fs::path& folder) {
    Statement put(database, "REPLACE INTO nodes (id, parent, name, path, relative_path, hash, size, modified, rate, "
                            "channels, transposition, effect, parameters, segmentation, seconds, hidden) "
                            "VALUES (?, NULLIF(?, 0), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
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
                parameters, segmentationToText(node.segmentation), node.seconds, node.hidden ? 1 : 0);
    }
}

} // namespace smalti
