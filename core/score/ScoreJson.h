#pragma once

#include "core/score/Score.h"

#include <filesystem>
#include <string_view>

namespace smalti {

class JsonValue;

/// The format of docs/formats.md. Reading it back gives an equal Score.
std::string scoreToJson(const Score& score);
/// Throws an Error that says which value is wrong.
Score scoreFromJson(std::string_view text);
Score scoreFromJson(const JsonValue& json);

void writeScore(const Score& score, const std::filesystem::path& path);
Score readScore(const std::filesystem::path& path);

} // namespace smalti
