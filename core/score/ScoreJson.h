#pragma once

#include "core/base/Json.h"
#include "core/score/Score.h"

#include <filesystem>
#include <string_view>

namespace smalti {

/// The format of docs/formats.md. Reading it back gives an equal Score.
std::string scoreToJson(const Score& score);
/// Throws an Error that says which value is wrong.
Score scoreFromJson(std::string_view text);

// Its parts, for whatever else holds tiles.
nlohmann::ordered_json tileToJson(const Tile& tile);
/// The same without its unit, as text. It is several times as fast, which counts where every edit stores all the tiles.
void appendTileTersely(std::string& text, const Tile& tile);
/// The tile's source must be among the Score's.
Tile tileFromJson(const JsonValue& json, const Score& score);
nlohmann::ordered_json sourceToJson(NodeId key, const NamedRecipe& source);
std::pair<NodeId, NamedRecipe> sourceFromJson(const JsonValue& json);

void writeScore(const Score& score, const std::filesystem::path& path);
Score readScore(const std::filesystem::path& path);

} // namespace smalti
