#include "core/score/ScoreJson.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/TextFile.h"
#include "core/base/Translation.h"
#include "core/corpus/sounds/RecipeJson.h"

#include <fmt/format.h>

namespace smalti {
namespace {

constexpr std::string_view kScoreFormat = "smalti-score";
constexpr int kScoreVersion = 1;
constexpr double kLoudestGain = 1e6;
constexpr double kLatestOffset = 1e7;

std::vector<GainPoint> curveFromJson(const JsonValue& list, double least, double most) {
    std::vector<GainPoint> envelope;
    for (const JsonValue& point : list.elements()) {
        const std::vector<JsonValue> pair = point.elements();
        if (pair.size() != 2) {
            point.fail(phrase("must be a time and a gain"));
        }
        const double earliest = envelope.empty() ? 0 : envelope.back().time;
        envelope.push_back({pair[0].number(earliest, kLongestScoreSeconds), pair[1].number(least, most)});
    }
    return envelope;
}

nlohmann::ordered_json curveToJson(const std::vector<GainPoint>& points) {
    auto list = nlohmann::ordered_json::array();
    for (const GainPoint& point : points) {
        list.push_back({point.time, point.gain});
    }
    return list;
}

void appendCurve(std::string& text, std::string_view key, const std::vector<GainPoint>& points) {
    if (!points.empty()) {
        fmt::format_to(std::back_inserter(text), R"(,"{}":[)", key);
        for (const GainPoint& point : points) {
            fmt::format_to(std::back_inserter(text), "[{},{}],", point.time, point.gain);
        }
        text.back() = ']';
    }
}

} // namespace

nlohmann::ordered_json tileToJson(const Tile& tile) {
    const Grain& grain = tile.grain;
    nlohmann::ordered_json json{{"unit", toNumber(tile.unit)},
                                {"node", toNumber(tile.node)},
                                {"time", tile.time},
                                {"offset", grain.offset},
                                {"length", grain.length},
                                {"gain", grain.gain},
                                {"fade_in", grain.fadeIn},
                                {"fade_out", grain.fadeOut},
                                {"transposition", grain.transposition},
                                {"layer", tile.layer},
                                {"locked", tile.locked},
                                {"muted", tile.muted},
                                {"envelope", curveToJson(grain.envelope)},
                                {"pan", grain.pan},
                                {"reverse", grain.reversed}};
    if (!grain.bend.empty()) {
        json["bend"] = curveToJson(grain.bend);
    }
    if (grain.aim) {
        json["azimuth"] = grain.aim->azimuth;
        json["elevation"] = grain.aim->elevation;
        json["width"] = grain.aim->width;
    }
    return json;
}

void appendTileTersely(std::string& text, const Tile& tile) {
    const Grain& grain = tile.grain;
    const auto out = std::back_inserter(text);
    fmt::format_to(out, R"({{"node":{},"time":{},"offset":{},"length":{},"gain":{},"fade_in":{},"fade_out":{})",
                   toNumber(tile.node), tile.time, grain.offset, grain.length, grain.gain, grain.fadeIn, grain.fadeOut);
    fmt::format_to(out, R"(,"transposition":{},"layer":{},"pan":{})", grain.transposition, tile.layer, grain.pan);
    text += tile.locked ? R"(,"locked":true)" : "";
    text += tile.muted ? R"(,"muted":true)" : "";
    text += grain.reversed ? R"(,"reverse":true)" : "";
    appendCurve(text, "envelope", grain.envelope);
    appendCurve(text, "bend", grain.bend);
    if (const std::optional<Aim>& aim = grain.aim) {
        fmt::format_to(out, R"(,"azimuth":{},"elevation":{},"width":{})", aim->azimuth, aim->elevation, aim->width);
    }
    text += '}';
}

Tile tileFromJson(const JsonValue& json, const Score& score) {
    const auto optional = [&](const char* key, double fallback, double min, double max) {
        return json.has(key) ? json[key].number(min, max) : fallback;
    };
    Tile tile{.unit = UnitId{json.has("unit") ? json["unit"].integer() : 0},
              .node = NodeId{json["node"].integer()},
              .time = json["time"].number(0, kLongestScoreSeconds),
              .grain = {.offset = json["offset"].number(0, kLatestOffset),
                        .length = json["length"].number(0, kLongestScoreSeconds),
                        .gain = optional("gain", 1, 0, kLoudestGain),
                        .fadeIn = optional("fade_in", 0, 0, kLongestScoreSeconds),
                        .fadeOut = optional("fade_out", 0, 0, kLongestScoreSeconds),
                        .transposition = optional("transposition", 1, 1 / kWidestTileRatio, kWidestTileRatio)}};
    tile.layer = static_cast<int>(optional("layer", 0, 0, kLastLayer));
    tile.grain.pan = optional("pan", 0, -1, 1);
    if (json.has("azimuth") || json.has("elevation") || json.has("width")) {
        constexpr double kMostTurns = 1e6; // a script may well count on as it goes round
        tile.grain.aim = {optional("azimuth", 0, -360 * kMostTurns, 360 * kMostTurns),
                          optional("elevation", 0, -90, 90), optional("width", 0, 0, 360)};
    }
    tile.grain.reversed = json.has("reverse") && json["reverse"].flag();
    tile.locked = json.has("locked") && json["locked"].flag();
    tile.muted = json.has("muted") && json["muted"].flag();
    if (json.has("envelope")) {
        tile.grain.envelope = curveFromJson(json["envelope"], 0, kLoudestGain);
    }
    if (json.has("bend")) {
        tile.grain.bend = curveFromJson(json["bend"], 1 / kWidestBend, kWidestBend);
        if (tile.grain.bend.size() > kMostBendPoints) {
            json["bend"].fail(phrase("has more than {} points", kMostBendPoints));
        }
    }
    if (!score.sources.contains(tile.node)) {
        json["node"].fail(phrase("is not among the Score's sources"));
    }
    return tile;
}

nlohmann::ordered_json sourceToJson(NodeId key, const NamedRecipe& source) {
    return {{"node", toNumber(key)}, {"name", source.name}, {"recipe", recipeToJson(source.recipe)}};
}

std::pair<NodeId, NamedRecipe> sourceFromJson(const JsonValue& json) {
    return {NodeId{json["node"].integer()}, {json["name"].text(), recipeFromJson(json["recipe"])}};
}

std::string scoreToJson(const Score& score) {
    std::vector<std::string> sources;
    sources.reserve(score.sources.size());
    for (const auto& [node, source] : score.sources) {
        sources.push_back(toJsonText(sourceToJson(node, source)));
    }
    std::vector<std::string> tiles;
    tiles.reserve(score.tiles.size());
    for (const Tile& tile : score.tiles) {
        tiles.push_back(toJsonText(tileToJson(tile)));
    }
    return fmt::format("{{\n\"format\": \"{}\",\n\"version\": {},\n\"rate\": {},\n\"seconds\": {},\n\"sources\": {},\n"
                       "\"tiles\": {}\n}}\n",
                       kScoreFormat, kScoreVersion, score.rate, score.seconds, jsonArrayOfLines(sources),
                       jsonArrayOfLines(tiles));
}

Score scoreFromJson(std::string_view text) {
    const JsonDocument document(text);
    const JsonValue json = document.root();
    if (!json.has("format") || json["format"].text() != kScoreFormat) {
        throw Error(phrase("it is not a Smalti Score"));
    }
    if (const std::int64_t version = json["version"].integer(); version > kScoreVersion) {
        throw Error(phrase("it was written by a newer Smalti (Score version {}; this one reads up to {})", version,
                           kScoreVersion));
    }
    Score score{.rate = static_cast<int>(json["rate"].number(kLowestRate, kHighestRate)),
                .seconds = json["seconds"].number(0, kLongestScoreSeconds)};
    for (const JsonValue& source : json["sources"].elements()) {
        auto [key, named] = sourceFromJson(source);
        score.sources[key] = std::move(named);
    }
    for (const JsonValue& tile : json["tiles"].elements()) {
        score.tiles.push_back(tileFromJson(tile, score));
    }
    return score;
}

void writeScore(const Score& score, const std::filesystem::path& path) {
    writeTextFile(path, scoreToJson(score));
}

Score readScore(const std::filesystem::path& path) {
    const std::string text = readTextFile(path);
    try {
        return scoreFromJson(text);
    } catch (const Error& error) {
        throw FileError(path, error.what());
    }
}

} // namespace smalti
