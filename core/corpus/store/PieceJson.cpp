#include "core/corpus/store/PieceJson.h"

#include "core/base/Json.h"
#include "core/base/Translation.h"
#include "core/corpus/sounds/RecipeJson.h"

#include <array>
#include <limits>

namespace smalti {
namespace {

using Json = nlohmann::ordered_json;

/// In the order of UnitChoice::Origin.
constexpr std::array<std::string_view, 5> kOriginKeys{"map", "selection", "tag", "group", "sound"};

class PieceWriter {
public:
    explicit PieceWriter(std::vector<SourceFile>& files) : files_(files) {}

    Json write(const Piece& piece) {
        Json json{{"inputs", Json::array()},    {"pool", write(piece.pool)},  {"settings", write(piece.settings)},
                  {"seed", piece.seed},         {"outdated", piece.outdated}, {"sources", Json::array()},
                  {"units", piece.result.units}};
        for (const PieceInput& input : piece.inputs) {
            json["inputs"].push_back(write(input));
        }
        for (const auto& [key, source] : piece.result.sources) {
            json["sources"].push_back({{"node", key}, {"name", source.name}, {"recipe", write(source.recipe)}});
        }
        return json;
    }

private:
    Json write(const PieceInput& input) {
        Json json{{"name", input.name},
                  {"files", Json::array()},
                  {"units", write(input.units)},
                  {"settings", write(input.settings)}};
        for (const SourceFile& file : input.files) {
            json["files"].push_back(numberOf(file));
        }
        if (input.sound) {
            json["recipe"] = write(*input.sound);
        }
        if (input.node) {
            json["node"] = *input.node;
        }
        if (const Shared<Piece>& inner = input.piece) {
            json["piece"] = write(*inner);
            json["piece"]["kind"] = inner->kind;
            json["piece"]["result"] = inner->result.json ? Json(*inner->result.json) : Json();
        }
        return json;
    }

    Json write(const Recipe& recipe) {
        return {{"file", numberOf(recipe.file)},
                {"transposition", recipe.transposition},
                {"effects", effectsToJson(recipe.effects)}};
    }

    static Json write(const UnitChoice& choice) {
        return {{"origin", kOriginKeys.at(toNumber(choice.origin))},
                {"name", choice.name},
                {"nodes", choice.nodes},
                {"units", choice.units}};
    }

    static Json write(const PieceSettings& settings) {
        return {{"numbers", settings.numbers}, {"texts", settings.texts}};
    }

    std::size_t numberOf(const SourceFile& file) {
        const auto [entry, isNew] = numbers_.try_emplace(
            {file.path.native(), file.hash, file.stamp.modified, file.rate, file.reading.text()}, files_.size());
        if (isNew) {
            files_.push_back(file);
        }
        return entry->second;
    }

    std::vector<SourceFile>& files_;
    std::map<std::tuple<std::string, std::string, std::int64_t, int, std::string>, std::size_t> numbers_;
};

class PieceReader {
public:
    explicit PieceReader(std::span<const SourceFile> files) : files_(files) {}

    [[nodiscard]] Piece piece(const JsonValue& json) const {
        if (!json["seed"].raw().is_number_unsigned()) {
            json["seed"].fail(phrase("must be a whole number"));
        }
        // Not as one initialiser: GCC 12 destroys a nested aggregate twice if a later member's value throws.
        Piece read;
        read.pool = choice(json["pool"]);
        read.settings = settings(json["settings"]);
        read.seed = json["seed"].raw().get<std::uint64_t>();
        read.result.units = ids<UnitId>(json["units"]);
        read.outdated = json["outdated"].flag();
        for (const JsonValue& each : json["inputs"].elements()) {
            read.inputs.push_back(input(each));
        }
        for (const JsonValue& source : json["sources"].elements()) {
            read.result.sources[NodeId{source["node"].integer()}] = {source["name"].text(), recipe(source["recipe"])};
        }
        return read;
    }

private:
    [[nodiscard]] PieceInput input(const JsonValue& json) const {
        PieceInput read{
            .name = json["name"].text(), .units = choice(json["units"]), .settings = settings(json["settings"])};
        for (const JsonValue& number : json["files"].elements()) {
            read.files.push_back(file(number));
        }
        if (json.has("recipe")) {
            read.sound = recipe(json["recipe"]);
        }
        if (json.has("node")) {
            read.node = NodeId{json["node"].integer()};
        }
        if (json.has("piece")) {
            Piece inner = piece(json["piece"]);
            inner.kind = json["piece"]["kind"].text();
            if (json["piece"].has("result")) {
                inner.result.json = Shared(json["piece"]["result"].text());
            }
            read.piece = Shared(std::move(inner));
        }
        return read;
    }

    [[nodiscard]] Recipe recipe(const JsonValue& json) const {
        Recipe read{.file = file(json["file"]),
                    .transposition = json["transposition"].number(kTransposition.min, kTransposition.max),
                    .effects = effectsFromJson(json["effects"])};
        if (read.file.rate < kLowestRate || read.file.rate > kHighestRate || read.file.channels < 1) {
            json["file"].fail(phrase("is no sound"));
        }
        return read;
    }

    [[nodiscard]] const SourceFile& file(const JsonValue& number) const {
        return files_[static_cast<std::size_t>(number.number(0, static_cast<double>(files_.size()) - 1))];
    }

    static UnitChoice choice(const JsonValue& json) {
        const auto* origin = std::ranges::find(kOriginKeys, json["origin"].text());
        UnitChoice read{.origin = origin != kOriginKeys.end()
                                      ? static_cast<UnitChoice::Origin>(origin - kOriginKeys.begin())
                                      : UnitChoice::Origin::Selection,
                        .name = json["name"].text(),
                        .nodes = ids<NodeId>(json["nodes"]),
                        .units = ids<UnitId>(json["units"])};
        std::ranges::sort(read.nodes);
        std::ranges::sort(read.units);
        return read;
    }

    static PieceSettings settings(const JsonValue& json) {
        constexpr double kLargest = std::numeric_limits<double>::max();
        PieceSettings read;
        for (const auto& [key, value] : json["numbers"].members()) {
            read.numbers[key] = value.number(-kLargest, kLargest);
        }
        for (const auto& [key, value] : json["texts"].members()) {
            read.texts[key] = value.text();
        }
        return read;
    }

    /// Without JsonValue::elements(), which would name the place of each of a million ids.
    template <typename Id>
    static std::vector<Id> ids(const JsonValue& list) {
        if (!list.raw().is_array() || !std::ranges::all_of(list.raw(), &nlohmann::json::is_number_integer)) {
            list.fail(phrase("must be a list of ids"));
        }
        return list.raw().get<std::vector<Id>>();
    }

    std::span<const SourceFile> files_;
};

} // namespace

std::string pieceToJson(const Piece& piece, std::vector<SourceFile>& files) {
    return toJsonText(PieceWriter(files).write(piece));
}

Piece pieceFromJson(std::string_view text, std::span<const SourceFile> files) {
    return PieceReader(files).piece(JsonDocument(text).root());
}

} // namespace smalti
