#include "core/tools/piece/ScoreResults.h"

#include "core/base/Translation.h"
#include "core/score/Render.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"

namespace smalti {
namespace {

/// When the tile plays that part of its sound.
Segment whenHeard(const Tile& tile, Segment part) {
    const Grain& grain = tile.grain;
    const auto timeOf = [&](double place) {
        return grain.length * std::clamp((place - grain.offset) / std::max(grain.reach(), 1e-9), 0.0, 1.0);
    };
    const double onset = grain.reversed ? grain.length - timeOf(part.end()) : timeOf(part.onset);
    return {tile.time + onset, timeOf(part.end()) - timeOf(part.onset)};
}

} // namespace

void LayerMix::applyTo(Score& score) const {
    for (Tile& tile : score.tiles) {
        tile.muted = !plays(tile);
    }
}

void LayerMix::dropSolosOfEmptyLayers(const Score& score) {
    std::erase_if(soloed, [&](int layer) { return std::ranges::count(score.tiles, layer, &Tile::layer) == 0; });
}

LayerMix LayerMix::in(const JsonValue& result) {
    const auto layersIn = [&result](const char* key) {
        std::set<int> layers;
        for (const JsonValue& layer : result.has(key) ? result[key].elements() : std::vector<JsonValue>()) {
            layers.insert(static_cast<int>(layer.number(0, kLastLayer)));
        }
        return layers;
    };
    return {layersIn("muted_layers"), layersIn("soloed_layers")};
}

void LayerMix::addTo(nlohmann::ordered_json& result) const {
    if (*this != LayerMix()) {
        result["muted_layers"] = muted;
        result["soloed_layers"] = soloed;
    }
}

PieceResult resultOf(const Score& score, nlohmann::ordered_json json) {
    PieceResult result{.sources = score.sources};
    json["rate"] = score.rate;
    json["seconds"] = score.seconds;
    std::string text = toJsonText(json);
    text.pop_back(); // its closing brace
    text += R"(,"tiles":[)";
    for (const Tile& tile : score.tiles) {
        text += result.units.empty() ? "" : ",";
        appendTileTersely(text, tile);
        result.units.push_back(tile.unit);
    }
    result.json = Shared(std::move(text) + "]}");
    return result;
}

void readResult(const Piece& piece, const std::function<void(const JsonValue&)>& read) {
    readJsonOf(piece, piece.result.json ? std::string_view(*piece.result.json) : "", read);
}

void readJsonOf(const Piece& piece, std::string_view text, const std::function<void(const JsonValue&)>& read) {
    try {
        if (!text.empty()) {
            read(JsonDocument(text).root());
        }
    } catch (const Error& error) {
        throw Error(phrase("the piece \"{}\" is damaged: {}", piece.name, error.what()));
    }
}

Score scoreOf(const Piece& piece) {
    Score score;
    readResult(piece, [&](const JsonValue& json) {
        score = scoreIn(json, piece.result);
        LayerMix::in(json).applyTo(score);
    });
    return score;
}

Score scoreIn(const JsonValue& json, const PieceResult& result) {
    Score score{.rate = static_cast<int>(json["rate"].number(kLowestRate, kHighestRate)),
                .seconds = json["seconds"].number(0, kLongestScoreSeconds),
                .sources = result.sources};
    for (const JsonValue& tile : json["tiles"].elements()) {
        const std::size_t index = score.tiles.size();
        score.tiles.push_back(tileFromJson(tile, score));
        score.tiles.back().unit = index < result.units.size() ? result.units[index] : UnitId{};
    }
    return score;
}

std::size_t muteMissing(Score& score, const Corpus& corpus) {
    const std::set<NodeId> gone = missingSources(score, corpus);
    std::size_t muted = 0;
    for (Tile& tile : score.tiles) {
        if (!tile.muted && gone.contains(tile.node)) {
            tile.muted = true;
            ++muted;
        }
    }
    return muted;
}

std::vector<Cue> cuesOf(const Score& score, const Corpus& corpus) {
    const std::vector<std::vector<Row>> units = unitsOfTiles(score, corpus);
    std::vector<Cue> cues;
    for (std::size_t i = 0; i < units.size(); ++i) {
        for (const Row row : score.tiles[i].muted ? std::vector<Row>() : units[i]) {
            cues.push_back({whenHeard(score.tiles[i], corpus.units().segments()[row]), corpus.units().ids()[row]});
        }
    }
    return cues;
}

Rendering renderingOf(Score score, const MakeContext& context) {
    Rendering rendering;
    if (context.passOverMissing) {
        rendering.silenced = muteMissing(score, context.corpus);
    }
    const int rate = score.rate = context.rate.value_or(score.rate);
    if (score.seconds > context.longestHeld) {
        rendering.sound = std::make_shared<const Sound>(shapeOfMix(score, rate, 2));
    } else if (context.beingEdited && score.seconds <= kLongestKeptMix) {
        using Kept = std::shared_ptr<KeptMix>;
        const Kept mix = *context.memos.get<Kept>("mix", {}, [] { return std::make_shared<KeptMix>(); });
        rendering.sound =
            std::make_shared<const Sound>(mix->render(score, context.corpus, context.cache, rate, context.progress));
    } else {
        rendering.sound =
            std::make_shared<const Sound>(renderScore(score, context.corpus, context.cache, rate, context.progress));
    }
    rendering.cues = cuesOf(score, context.corpus);
    rendering.mixdown = std::make_shared<const Mixdown>(mixdownOf(std::move(score), context.corpus));
    return rendering;
}

Rendering renderScoreResult(const Piece& piece, const MakeContext& context) {
    return renderingOf(scoreOf(piece), context);
}

} // namespace smalti
