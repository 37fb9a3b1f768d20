#include "core/tools/piece/PieceDirections.h"

#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"

namespace smalti {
namespace {

constexpr const char* kDirectionPathKey = "direction-path";

} // namespace

Directions directionsOf(const Piece& piece) {
    Directions directions{settingsOf(piece, kDirectionFields)};
    readJsonOf(piece, piece.settings.text(kDirectionPathKey), [&](const JsonValue& json) {
        for (const JsonValue& point : json.elements()) {
            directions.path.push_back({point["azimuth"].number(-360, 360), point["elevation"].number(-90, 90)});
        }
    });
    return directions;
}

void setDirections(Piece& piece, const Directions& directions) {
    piece.settings = withoutDirections(std::move(piece.settings));
    if (directions.settings != DirectionSettings()) {
        setSettings(piece, directions.settings, kDirectionFields);
    }
    if (!directions.path.empty()) {
        auto json = nlohmann::ordered_json::array();
        for (const Bearing& point : directions.path) {
            json.push_back({{"azimuth", point.azimuth}, {"elevation", point.elevation}});
        }
        piece.settings.texts[kDirectionPathKey] = toJsonText(json);
    }
}

PieceSettings withoutDirections(PieceSettings settings) {
    for (const auto& [parameter, member] : kDirectionFields) {
        settings.numbers.erase(parameter.key);
    }
    settings.texts.erase(kDirectionPathKey);
    return settings;
}

void directTiles(std::span<Tile> tiles, const Directions& directions, const Corpus& corpus,
                 std::shared_ptr<const Places> places, std::uint64_t seed) {
    Director director;
    const DirectionSource source = directions.settings.directionSource();
    if (source >= DirectionSource::Map && source <= DirectionSource::Tag) {
        RowMask used(corpus.units().size());
        for (const Tile& tile : tiles) {
            if (const std::optional<Row> row = corpus.units().rowOf(tile.unit)) {
                used[*row] = 1;
            }
        }
        Pool pool(corpus);
        pool.narrow(used, {});
        const bool fits = places && places->x.size() == corpus.units().size();
        director = {corpus, pool,
                    fits ? std::move(places) : std::make_shared<const Places>(usualPlaces(corpus.units()))};
    }
    Random random(seed);
    std::map<int, const Tile*> latestOfLayer;
    for (Tile& tile : tiles) {
        // Tiles that are spliced to hold one note stay together.
        const Tile* last = std::exchange(latestOfLayer[tile.layer], &tile);
        const bool goesOn = source != DirectionSource::Path && last != nullptr && last->unit == tile.unit &&
                            std::abs(last->time + last->grain.length - last->grain.fadeOut - tile.time) < 1e-6 &&
                            last->grain.transposition == tile.grain.transposition && tile.grain.transposition != 1;
        tile.grain.aim = goesOn ? last->grain.aim
                                : director.aimOf({corpus.units().rowOf(tile.unit), tile.layer, tile.time},
                                                 directions.settings, directions.path, random);
    }
}

void redirect(Piece& piece, const Directions& directions, const Corpus& corpus, std::shared_ptr<const Places> places) {
    setDirections(piece, directions);
    if (!piece.result.json) {
        return;
    }
    Score score;
    readResult(piece, [&](const JsonValue& json) { score = scoreIn(json, piece.result); });
    directTiles(score.tiles, directions, corpus, std::move(places), piece.seed);
    // Whatever else its kind keeps in the result stays.
    const auto withoutTiles = [](int depth, nlohmann::ordered_json::parse_event_t event,
                                 const nlohmann::ordered_json& parsed) {
        return depth != 1 || event != nlohmann::ordered_json::parse_event_t::key || parsed != "tiles";
    };
    piece.result = resultOf(score, nlohmann::ordered_json::parse(*piece.result.json, withoutTiles));
}

} // namespace smalti
