#pragma once

#include "core/base/Json.h"
#include "core/corpus/sounds/Recipe.h"

namespace smalti {

nlohmann::ordered_json recipeToJson(const Recipe& recipe);
Recipe recipeFromJson(const JsonValue& json);

} // namespace smalti
