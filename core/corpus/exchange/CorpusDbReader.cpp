#include "core/corpus/exchange/CorpusDbReader.h"

#include "core/audio/effects/Registry.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/base/TextFile.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/corpus/exchange/Synths.h"

namespace smalti {
namespace {

namespace fs = std::filesystem;

constexpr double kLargestArgument = 1e12;

/// Names and arguments may be wrapped in a list of one.
JsonValue unwrapped(const JsonValue& value, bool wantsList) {
    const nlohmann::json& raw = value.raw();
    const bool wrapped = raw.is_array() && raw.size() == 1 && (!wantsList || raw[0].is_array());
    return wrapped ? unwrapped(value.elements().front(), wantsList) : value;
}

Synth readSynth(const JsonValue& node) {
    Synth synth{.name = unwrapped(node["synth"], false).text()};
    const std::vector<JsonValue> words =
        node.has("params") ? unwrapped(node["params"], true).elements() : std::vector<JsonValue>();
    if (words.size() % 2 != 0) {
        node["params"].fail(phrase("must hold a value for each key"));
    }
    for (std::size_t i = 0; i < words.size(); i += 2) {
        const std::string key = unwrapped(words[i], false).text();
        const JsonValue value = unwrapped(words[i + 1], false);
        if (key != "inbus" && key != "outbus" && key != "dur" && key != "transp" && value.raw().is_number()) {
            synth.parameters[key] = value.number(-kLargestArgument, kLargestArgument);
        }
    }
    return synth;
}

EffectStep readEffect(const JsonValue& node) {
    if (node.has("smalti") && node["smalti"].has("effect")) {
        EffectStep exact{.name = node["smalti"]["effect"].text()};
        for (const auto& [key, value] : node["smalti"]["parameters"].members()) {
            exact.parameters[key] = value.number(-kLargestArgument, kLargestArgument);
        }
        const Effect* known = findEffect(exact.name);
        return known != nullptr ? stepOf(*known, exact.parameters) : exact;
    }
    const Synth synth = readSynth(node);
    return effectOfSynth(synth).value_or(synth);
}

/// The author's machine may have used backslashes.
fs::path portablePath(std::string text) {
    if (text.find('/') == std::string::npos) {
        std::replace(text.begin(), text.end(), '\\', '/');
    }
    return text;
}

CorpusDbNode readNode(const JsonValue& json, const JsonValue& root, const fs::path& folder) {
    CorpusDbNode node;
    if (json.has("smalti") && json["smalti"].has("name")) {
        node.name = json["smalti"]["name"].text();
    }
    if (json.has("parentID")) {
        node.parent = json["parentID"].integer();
        node.effect = readEffect(json);
        return node;
    }
    node.transposition = json.has("tRatio") ? json["tRatio"].number(kTransposition.min, kTransposition.max) : 1;
    if (json.has("duration")) {
        node.fileSeconds = json["duration"].number(0, kLargestArgument);
    }
    if (json.has("relpath")) {
        const fs::path relative = portablePath(json["relpath"].text());
        node.paths = {(folder / ".." / "snd" / relative).lexically_normal(), folder / "snd" / relative,
                      folder / relative};
        if (root.has("anchorpath")) {
            node.paths.push_back((fs::path(root["anchorpath"].text()) / "snd" / relative).lexically_normal());
        }
    }
    if (json.has("path") || node.paths.empty()) {
        node.paths.push_back(folder / portablePath(json["path"].text()));
    }
    return node;
}

std::int64_t keyAsNumber(const std::string& key, const JsonValue& value) {
    const std::optional<double> number = parseNumber(key);
    if (!number || *number != std::floor(*number) || std::abs(*number) > kLargestArgument) {
        value.fail(phrase("must have a whole number as its key"));
    }
    return static_cast<std::int64_t>(*number);
}

/// Which entry of a unit's list holds what.
class UnitColumns {
public:
    explicit UnitColumns(const JsonValue& descriptors)
        : map_(descriptors.has("indexmap") ? descriptors["indexmap"] : descriptors) {
        for (const auto& [key, name] : map_.members()) {
            if (name.raw().is_string()) {
                columns_[name.text() == "uTag" ? "tag" : name.text()] =
                    static_cast<std::size_t>(keyAsNumber(key, name));
            }
        }
    }

    [[nodiscard]] bool has(const char* name) const { return columns_.contains(name); }

    [[nodiscard]] double read(const std::vector<std::optional<double>>& row, const JsonValue& unit,
                              const char* name) const {
        if (!has(name)) {
            map_.fail(phrase("names no column \"{}\"", name));
        }
        const std::size_t column = columns_.at(name);
        if (column >= row.size() || !row[column] || std::abs(*row[column]) > std::numeric_limits<std::int32_t>::max()) {
            unit.fail(phrase("must have a number for its {}, as entry {}", name, column + 1));
        }
        return row[column].value_or(0);
    }

private:
    JsonValue map_;
    std::map<std::string, std::size_t> columns_;
};

/// A unit is a list, usually inside a string. That is split by hand, because its descriptors may be NaN.
std::vector<std::optional<double>> readRow(const JsonValue& unit) {
    std::vector<std::optional<double>> row;
    if (unit.raw().is_string()) {
        const std::string text = unit.text();
        std::string_view list = trimmed(text);
        if (!list.starts_with('[') || !list.ends_with(']')) {
            unit.fail(phrase("must be a list of numbers"));
        }
        for (const std::string_view entry : split(list.substr(1, list.size() - 2), ',')) {
            row.push_back(parseNumber(trimmed(entry)));
        }
        return row;
    }
    for (const JsonValue& entry : unit.elements()) {
        row.push_back(entry.raw().is_number() ? std::optional(entry.raw().get<double>()) : std::nullopt);
    }
    return row;
}

void readUnits(const JsonValue& root, CorpusDbFile& file) {
    const UnitColumns columns(root["descriptors"]);
    for (const auto& [key, unit] : root["corpusunits"].members()) {
        const std::vector<std::optional<double>> row = readRow(unit);
        const auto owner = static_cast<std::int64_t>(columns.read(row, unit, "sfileID"));
        const Segment segment{columns.read(row, unit, "onset"), columns.read(row, unit, "duration")};
        if (!file.nodes.contains(owner)) {
            unit.fail(phrase("belongs to node {}, which is not in soundfiletree", owner));
        }
        if (segment.onset < 0 || segment.duration < 0) {
            unit.fail(phrase("has a negative onset or duration"));
        }
        const double tag = columns.has("tag") ? columns.read(row, unit, "tag") : 0;
        file.nodes[owner].units.push_back({.segment = segment, .tags = TagList(TagId{static_cast<std::int32_t>(tag)})});
    }
    for (auto& [id, node] : file.nodes) {
        std::stable_sort(node.units.begin(), node.units.end(), [](const UnitPlan& one, const UnitPlan& other) {
            return one.segment.onset < other.segment.onset;
        });
    }
}

CorpusDbFile readDocument(const JsonValue& root, const fs::path& folder) {
    CorpusDbFile file;
    const auto entries = root["soundfiletree"].members();
    for (const auto& [key, node] : entries) {
        file.nodes[keyAsNumber(key, node)] = readNode(node, root, folder);
    }
    for (const auto& [key, node] : entries) {
        std::size_t depth = 0;
        for (auto above = file.nodes[keyAsNumber(key, node)].parent; above; above = file.nodes[*above].parent) {
            if (!file.nodes.contains(*above) || ++depth >= kDeepestTree) {
                node["parentID"].fail(depth >= kDeepestTree ? phrase("leads round in a circle, or too deep")
                                                            : phrase("leads to a node that is not in soundfiletree"));
            }
        }
    }
    readUnits(root, file);
    if (root.has("smalti")) {
        for (const JsonValue& tag : root["smalti"]["tags"].elements()) {
            constexpr double kLargestTag = std::numeric_limits<std::int32_t>::max();
            file.tags.push_back({TagId{static_cast<std::int32_t>(tag["id"].number(-kLargestTag, kLargestTag))},
                                 tag["name"].text(), static_cast<std::uint32_t>(tag["colour"].number(0, 0xFFFFFF))});
        }
    }
    return file;
}

} // namespace

CorpusDbFile readCorpusDb(const fs::path& path) {
    const std::string text = readTextFile(path);
    try {
        const JsonDocument document(text);
        return readDocument(document.root(), resolvedPath(path).parent_path());
    } catch (const Error& error) {
        throw FileError(path, error.what());
    }
}

} // namespace smalti
