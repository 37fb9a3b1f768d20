#include "core/score/RecipeJson.h"

#include "core/base/Translation.h"

namespace smalti {

nlohmann::ordered_json recipeToJson(const Recipe& recipe) {
    auto effects = nlohmann::ordered_json::array();
    for (const EffectStep& step : recipe.effects) {
        effects.push_back({{"effect", step.name}, {"parameters", step.parameters}});
    }
    const SourceFile& file = recipe.file;
    return {{"file", file.path.string()}, {"hash", file.hash},         {"size", file.stamp.size},
            {"rate", file.rate},          {"channels", file.channels}, {"transposition", recipe.transposition},
            {"effects", effects}};
}

Recipe recipeFromJson(const JsonValue& json) {
    constexpr double kLargestValue = 1e12;
    Recipe recipe{.file = {.path = json["file"].text(),
                           .hash = json["hash"].text(),
                           .stamp = {.size = json["size"].integer()},
                           .rate = static_cast<int>(json["rate"].number(kLowestRate, kHighestRate)),
                           .channels = static_cast<int>(json["channels"].number(1, 1024))},
                  .transposition = json["transposition"].number(kTransposition.min, kTransposition.max)};
    for (const JsonValue& effect : json["effects"].elements()) {
        EffectStep& step = recipe.effects.emplace_back(EffectStep{.name = effect["effect"].text()});
        for (const auto& [key, value] : effect["parameters"].members()) {
            step.parameters[key] = value.number(-kLargestValue, kLargestValue);
        }
    }
    if (recipe.effects.size() >= kDeepestTree) {
        json["effects"].fail(phrase("holds too many effects"));
    }
    return recipe;
}

} // namespace smalti
