#pragma once

#include "corpus/Recipe.h"
#include "io/Json.h"

namespace smalti {

nlohmann::ordered_json recipeToJson(const Recipe& recipe);
Recipe recipeFromJson(const JsonValue& json);

} // namespace smalti
