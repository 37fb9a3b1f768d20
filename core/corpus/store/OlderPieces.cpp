#include "core/corpus/store/OlderPieces.h"

#include "core/base/Json.h"
#include "core/corpus/sounds/RecipeJson.h"

#include <set>

namespace smalti {
namespace {

/// Those formats had no pools: a mosaic drew on whatever the map showed.
UnitChoice everyShownSound(const Corpus& corpus) {
    UnitChoice choice;
    for (const Node& node : corpus.nodes()) {
        if (!node.hidden) {
            choice.nodes.push_back(node.id);
        }
    }
    return choice;
}

/// It was a Score with one more key, `mosaic`.
void readOlderMosaic(const JsonValue& json, Piece& piece) {
    nlohmann::ordered_json tiles = nlohmann::ordered_json::array();
    for (const JsonValue& tile : json["tiles"].elements()) {
        piece.result.units.push_back(UnitId{tile.has("unit") ? tile["unit"].integer() : 0});
        tiles.push_back(nlohmann::ordered_json(tile.raw()));
    }
    for (const JsonValue& source : json["sources"].elements()) {
        piece.result.sources[NodeId{source["node"].integer()}] = {source["name"].text(),
                                                                  recipeFromJson(source["recipe"])};
    }
    piece.result.json =
        Shared(toJsonText({{"rate", json["rate"].raw()}, {"seconds", json["seconds"].raw()}, {"tiles", tiles}}));
    if (!json.has("mosaic")) {
        return;
    }

    const JsonValue mosaic = json["mosaic"];
    piece.seed = static_cast<std::uint64_t>(mosaic["seed"].integer());
    piece.settings.texts = {{"segment", mosaic["segment"].text()}, {"search", mosaic["chain"].text()}};
    for (const auto& [key, value] : mosaic.members()) {
        if (value.raw().is_number() && key != "seed" && key != "target_node") {
            piece.settings.numbers[key] = value.raw().get<double>();
        }
    }
    if (mosaic.has("target")) {
        PieceInput& target = piece.inputs.emplace_back();
        target.name = mosaic["target"]["name"].text();
        target.sound = recipeFromJson(mosaic["target"]["recipe"]);
        if (mosaic.has("target_node")) {
            target.node = NodeId{mosaic["target_node"].integer()};
        }
    }
}

/// It was a list of notes, each with its own recipe.
void readOlderInstrument(const JsonValue& json, Piece& piece) {
    nlohmann::ordered_json notes = nlohmann::ordered_json::array();
    for (const JsonValue& note : json["notes"].elements()) {
        const NodeId key{std::ssize(piece.result.units) + 1};
        piece.result.units.push_back(UnitId{note["unit"].integer()});
        piece.result.sources[key] = {note["name"].text(), recipeFromJson(note["recipe"])};
        notes.push_back({{"node", key},
                         {"onset", note["onset"].raw()},
                         {"duration", note["duration"].raw()},
                         {"frequency", note["frequency"].raw()}});
    }
    piece.result.json = Shared(toJsonText({{"notes", notes}}));
    const std::set<UnitId> units(piece.result.units.begin(), piece.result.units.end());
    piece.pool = {.origin = UnitChoice::Origin::Selection, .units = {units.begin(), units.end()}};
}

} // namespace

std::vector<Shared<Piece>> readOlderPieces(Database& database, const Corpus& corpus) {
    std::vector<Shared<Piece>> pieces;
    const auto readTable = [&](const char* query, const char* kind, void (*read)(const JsonValue&, Piece&)) {
        for (Statement select(database, query); select.next();) {
            const Piece blank{.id = PieceId{std::ssize(pieces) + 1},
                              .kind = kind,
                              .name = select.text(0),
                              .pool = everyShownSound(corpus)};
            Piece piece = blank;
            try {
                read(JsonDocument(select.text(1)).root(), piece);
            } catch (const Error&) {
                piece = blank;
                piece.result.json = Shared(select.text(1));
            }
            pieces.emplace_back(std::move(piece));
        }
    };
    const std::int64_t format = database.integer("PRAGMA user_version");
    if (format >= 3) {
        readTable("SELECT name, json FROM mosaics ORDER BY name", "mosaic", readOlderMosaic);
    }
    if (format >= 4) {
        readTable("SELECT name, json FROM instruments ORDER BY name", "instrument", readOlderInstrument);
    }
    return pieces;
}

} // namespace smalti
