#include "core/corpus/sounds/RecipeJson.h"

#include "core/base/Translation.h"

namespace smalti {

nlohmann::ordered_json recipeToJson(const Recipe& recipe) {
    const SourceFile& file = recipe.file;
    nlohmann::ordered_json json{{"file", file.path.string()},
                                {"hash", file.hash},
                                {"samples", file.samplesHash},
                                {"size", file.stamp.size},
                                {"rate", file.rate},
                                {"channels", file.channels},
                                {"transposition", recipe.transposition},
                                {"effects", effectsToJson(recipe.effects)}};
    if (file.reading != Reading()) {
        json["reading"] = file.reading.text();
    }
    return json;
}

Recipe recipeFromJson(const JsonValue& json) {
    // Not as one initialiser: GCC 12 destroys a nested aggregate twice if a later member's value throws.
    Recipe recipe;
    recipe.file.path = json["file"].text();
    recipe.file.hash = json["hash"].text();
    recipe.file.samplesHash = json.has("samples") ? json["samples"].text() : "";
    recipe.file.reading = Reading::fromText(json.has("reading") ? json["reading"].text() : "");
    recipe.file.stamp.size = json["size"].integer();
    recipe.file.rate = static_cast<int>(json["rate"].number(kLowestRate, kHighestRate));
    recipe.file.channels = static_cast<int>(json["channels"].number(1, 1024));
    recipe.transposition = json["transposition"].number(kTransposition.min, kTransposition.max);
    recipe.effects = effectsFromJson(json["effects"]);
    return recipe;
}

nlohmann::ordered_json effectsToJson(const std::vector<EffectStep>& effects) {
    auto list = nlohmann::ordered_json::array();
    for (const EffectStep& step : effects) {
        list.push_back({{"effect", step.name}, {"parameters", step.parameters}});
    }
    return list;
}

std::vector<EffectStep> effectsFromJson(const JsonValue& list) {
    constexpr double kLargestValue = 1e12;
    std::vector<EffectStep> effects;
    for (const JsonValue& effect : list.elements()) {
        EffectStep& step = effects.emplace_back(EffectStep{.name = effect["effect"].text()});
        for (const auto& [key, value] : effect["parameters"].members()) {
            step.parameters[key] = value.number(-kLargestValue, kLargestValue);
        }
    }
    if (effects.size() >= kDeepestTree) {
        list.fail(phrase("holds too many effects"));
    }
    return effects;
}

} // namespace smalti
