#include "app/cli/listings/Listings.h"

#include "core/base/Json.h"
#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/exchange/Csv.h"
#include "core/corpus/model/Groups.h"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <ostream>

namespace smalti {
namespace {

/// Writes one element to a line as each is made, so that a million of them need no more memory than one.
template <typename Items, typename ToJson>
void streamJsonArray(std::ostream& out, const Items& items, ToJson toJson) {
    const char* separator = "[\n";
    for (const auto& item : items) {
        out << separator << toJson(item);
        separator = ",\n";
    }
    out << (items.empty() ? "[]\n" : "\n]\n");
}

using Json = nlohmann::ordered_json;

Json metadataToJson(const Metadata& metadata, int rate) {
    Json json{{"texts", Json::array()},
              {"root", metadata.rootKey ? Json(*metadata.rootKey) : Json()},
              {"tempo", metadata.tempo ? Json(*metadata.tempo) : Json()},
              {"loops", Json::array()}};
    for (const auto& [name, text] : metadata.texts) {
        json["texts"].push_back({{"name", name}, {"text", text}});
    }
    for (const Metadata::Loop loop : metadata.loops) {
        json["loops"].push_back(
            {{"start", static_cast<double>(loop.start) / rate}, {"end", static_cast<double>(loop.end) / rate}});
    }
    return json;
}

std::string nodeToJson(const Corpus& corpus, const Node& node) {
    const auto original = corpus.copies().find(node.id);
    const std::optional<SoundTraits>& traits = node.traits;
    return toJsonText({{"id", toNumber(node.id)},
                       {"parent", node.parent ? Json(toNumber(*node.parent)) : Json()},
                       {"name", node.name},
                       {"file", node.file.path.string()},
                       {"transposition", node.transposition},
                       {"effect", node.effect ? Json(node.effect->name) : Json()},
                       {"parameters", node.effect ? Json(node.effect->parameters) : Json::object()},
                       {"seconds", node.seconds},
                       {"missing", node.missing},
                       {"changed", hasChanged(corpus, node)},
                       {"hidden", node.hidden},
                       {"rate", node.file.rate},
                       {"channels", node.file.channels},
                       {"folder", corpus.folderOf(node.id).path},
                       {"copy_of", original != corpus.copies().end() ? Json(toNumber(original->second)) : Json()},
                       {"cut", infoOf(node.chosenCut.value_or(node.segmentation.method)).key},
                       {"tempo", traits && traits->tempo ? Json(*traits->tempo) : Json()},
                       {"key", traits && traits->key ? Json(keyText(*traits->key)) : Json()},
                       {"type", traits ? Json(nameOf(traits->form)) : Json()},
                       {"metadata", metadataToJson(corpus.metadataOf(node.id), node.file.rate)}});
}

std::string unitToJson(const Corpus& corpus, Row row, std::span<const ImportedColumn> imported) {
    const Unit unit = corpus.units().unit(row);
    std::vector<std::int64_t> tags;
    std::ranges::transform(unit.tags.numbered(), std::back_inserter(tags), toNumber<TagId>);
    std::string text = fmt::format(
        R"({{"id":{},"node":{},"onset":{},"duration":{},"tag":{},"tags":[{}],"star":{},"groups":{},"descriptors":{{)",
        toNumber(unit.id), toNumber(unit.node), unit.segment.onset, unit.segment.duration, toNumber(unit.tags.first()),
        fmt::join(tags, ","), unit.tags.contains(TagId::Star), toJsonText(groupNames(corpus, unit.tags)));
    const auto add = [&text](const std::string& name, float value) {
        fmt::format_to(std::back_inserter(text), fmt::runtime(isMeasured(value) ? "\"{}\":{}," : "\"{}\":null,"), name,
                       value);
    };
    for (const DescriptorInfo& info : allDescriptors()) {
        add(info.name, unit.descriptors[info.descriptor]);
    }
    for (const ImportedColumn& column : imported) {
        add(column.name(), column.at(corpus, row));
    }
    text.back() = '}';
    return text + '}';
}

constexpr std::string_view kUnitHeading = "    unit     onset  duration   tag  sound\n";

std::string unitToText(const Corpus& corpus, Row row) {
    const UnitTable& units = corpus.units();
    return fmt::format("{:8} {:9.3f} {:9.3f} {:5}  {}\n", toNumber(units.ids()[row]), units.segments()[row].onset,
                       units.segments()[row].duration, toNumber(units.tags()[row].first()), corpus.nodeOf(row).name);
}

} // namespace

void listNodes(std::ostream& out, const Corpus& corpus, ListingFormat format) {
    if (format == ListingFormat::Json) {
        streamJsonArray(out, corpus.nodes(), [&](const Node& node) { return nodeToJson(corpus, node); });
        return;
    }
    out << "    node   parent   seconds  sound\n";
    for (const Node& node : corpus.nodes()) {
        out << fmt::format("{:8} {:>8} {:9.3f}  {}{}\n", toNumber(node.id),
                           node.parent ? std::to_string(toNumber(*node.parent)) : "", node.seconds, node.name,
                           node.missing ? " (missing)" : "");
    }
}

void listPieces(std::ostream& out, const Corpus& corpus, ListingFormat format) {
    if (format == ListingFormat::Json) {
        streamJsonArray(out, corpus.pieces(), [](const auto& entry) {
            return toJsonText({{"id", entry.first}, {"kind", entry.second->kind}, {"name", entry.second->name}});
        });
        return;
    }
    out << "   piece  kind         name\n";
    for (const auto& [id, piece] : corpus.pieces()) {
        out << fmt::format("{:8}  {:12} {}\n", toNumber(id), piece->kind, piece->name);
    }
}

void listUnits(std::ostream& out, const Corpus& corpus, std::span<const Row> rows, ListingFormat format) {
    if (format == ListingFormat::Json) {
        const std::vector<ImportedColumn> imported = importedColumns(corpus);
        streamJsonArray(out, rows, [&](Row row) { return unitToJson(corpus, row, imported); });
    } else if (format == ListingFormat::Csv) {
        listUnitsAsCsv(out, corpus, rows);
    } else {
        out << kUnitHeading;
        for (const Row row : rows) {
            out << unitToText(corpus, row);
        }
    }
}

void listMatches(std::ostream& out, const Corpus& corpus, std::span<const Match> matches, ListingFormat format) {
    if (format == ListingFormat::Json) {
        streamJsonArray(out, matches, [](const Match& match) {
            return fmt::format(R"({{"unit":{},"distance":{}}})", toNumber(match.unit), match.distance);
        });
        return;
    }
    out << "  distance" << kUnitHeading;
    for (const Match& match : matches) {
        out << fmt::format("{:10.3f}", match.distance) << unitToText(corpus, match.row);
    }
}

void listSuggestions(std::ostream& out, const Corpus& corpus, std::span<const Suggestion> suggestions,
                     ListingFormat format) {
    if (format == ListingFormat::Json) {
        streamJsonArray(out, suggestions, [](const Suggestion& each) {
            return fmt::format(R"({{"unit":{},"tag":{},"confidence":{}}})", toNumber(each.unit), toNumber(each.tag),
                               each.confidence);
        });
        return;
    }
    out << "    unit   tag  confidence  sound\n";
    for (const Suggestion& each : suggestions) {
        out << fmt::format("{:8} {:5} {:11.2f}  {}\n", toNumber(each.unit), toNumber(each.tag), each.confidence,
                           corpus.nodeOf(corpus.rowOf(each.unit)).name);
    }
}

void listPlaces(std::ostream& out, const Corpus& corpus, std::span<const Row> rows, std::span<const float> x,
                std::span<const float> y, ListingFormat format) {
    const std::span ids = corpus.units().ids();
    if (format == ListingFormat::Json) {
        streamJsonArray(out, rows, [&](Row row) {
            return fmt::format(R"({{"unit":{},"x":{},"y":{}}})", toNumber(ids[row]), x[row], y[row]);
        });
        return;
    }
    for (const Row row : rows) {
        out << fmt::format("{}\t{}\t{}\n", toNumber(ids[row]), x[row], y[row]);
    }
}

std::string listFigures(const std::vector<std::pair<std::string, double>>& figures, ListingFormat format) {
    nlohmann::ordered_json json;
    std::string text;
    for (const auto& [name, value] : figures) {
        json[name] = value;
        text += fmt::format("{}\t{:.4g}\n", name, value);
    }
    return format == ListingFormat::Json ? json.dump() + '\n' : text;
}

} // namespace smalti
