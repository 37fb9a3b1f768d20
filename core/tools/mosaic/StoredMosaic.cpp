#include "core/tools/mosaic/StoredMosaic.h"

#include "core/score/RecipeJson.h"
#include "core/score/ScoreJson.h"

namespace smalti {
namespace {

template <typename Settings, typename Fields>
void writeFields(nlohmann::ordered_json& json, const Settings& settings, const Fields& fields) {
    for (const auto& field : fields) {
        json[field.parameter.key] = settings.*field.member;
    }
}

template <typename Settings, typename Fields>
void readFields(const JsonValue& json, Settings& settings, const Fields& fields) {
    for (const auto& [parameter, member] : fields) {
        settings.*member =
            json.has(parameter.key) ? json[parameter.key].number(parameter.min, parameter.max) : parameter.initial;
    }
}

} // namespace

std::string mosaicToJson(const StoredMosaic& mosaic) {
    const MosaicSettings& settings = mosaic.settings;
    nlohmann::ordered_json json{{"segment", infoOf(settings.segmentation.method).key},
                                {"seed", settings.seed},
                                {"chain", searchText(settings.stages)},
                                {"blend", mosaic.blend}};
    writeFields(json, settings, kMosaicFields);
    writeFields(json, settings.segmentation, kSegmentationFields);
    if (mosaic.target) {
        json["target"] = {{"name", mosaic.target->name}, {"recipe", recipeToJson(mosaic.target->recipe)}};
    }
    if (mosaic.targetNode) {
        json["target_node"] = toNumber(*mosaic.targetNode);
    }
    return std::string("{\n\"mosaic\": ").append(toJsonText(json)).append(",").append(scoreToJson(mosaic.score), 1);
}

StoredMosaic mosaicFromJson(std::string_view text) {
    const JsonDocument document(text);
    StoredMosaic mosaic{.score = scoreFromJson(document.root())};
    if (!document.root().has("mosaic")) {
        return mosaic;
    }
    const JsonValue json = document.root()["mosaic"];
    MosaicSettings& settings = mosaic.settings;
    settings.segmentation.method = findSegmentMethod(json["segment"].text()).value_or(SegmentMethod::Onset);
    settings.seed = static_cast<std::uint64_t>(json["seed"].integer());
    settings.stages = parseSearch(json["chain"].text());
    readFields(json, settings, kMosaicFields);
    readFields(json, settings.segmentation, kSegmentationFields);
    mosaic.blend = json["blend"].number(kBlend.min, kBlend.max);
    if (json.has("target")) {
        mosaic.target = {json["target"]["name"].text(), recipeFromJson(json["target"]["recipe"])};
    }
    if (json.has("target_node")) {
        mosaic.targetNode = NodeId{json["target_node"].integer()};
    }
    return mosaic;
}

} // namespace smalti
