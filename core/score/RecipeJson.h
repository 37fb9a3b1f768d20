#pragma once

#include "core/corpus/sounds/Recipe.h"
#include "core/base/Json.h"

namespace smalti {

nlohmann::ordered_json recipeToJson(const Recipe& recipe);
Recipe recipeFromJson(const JsonValue& json);

} // namespace smalti
