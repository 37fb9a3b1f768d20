#pragma once

#include "core/base/Json.h"
#include "core/corpus/sounds/SourceSound.h"

namespace smalti {

nlohmann::ordered_json recipeToJson(const Recipe& recipe);
Recipe recipeFromJson(const JsonValue& json);

nlohmann::ordered_json effectsToJson(const std::vector<EffectStep>& effects);
std::vector<EffectStep> effectsFromJson(const JsonValue& list);

} // namespace smalti
