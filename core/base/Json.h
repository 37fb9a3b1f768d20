#pragma once

#include <nlohmann/json.hpp>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace smalti {

/// A value in a JsonDocument that knows its place there, so that each Error can say which value is wrong.
class JsonValue {
public:
    JsonValue(const nlohmann::json& json, std::string place) : json_(&json), place_(std::move(place)) {}

    /// Whether this is an object in which `key` is something other than null.
    [[nodiscard]] bool has(const std::string& key) const;
    [[nodiscard]] const nlohmann::json& raw() const { return *json_; }

    // These throw unless the value is of that kind.
    JsonValue operator[](const std::string& key) const;
    [[nodiscard]] std::vector<JsonValue> elements() const;
    [[nodiscard]] std::vector<std::pair<std::string, JsonValue>> members() const;
    [[nodiscard]] std::string text() const;
    [[nodiscard]] double number(double min, double max) const;
    [[nodiscard]] std::int64_t integer() const;
    [[nodiscard]] bool flag() const;

    /// Throws an Error such as "tiles[3].gain must be a number".
    [[noreturn]] void fail(const std::string& problem) const;

private:
    const nlohmann::json* json_;
    std::string place_;
};

class JsonDocument {
public:
    static constexpr int kDeepest = 64;

    /// Throws an Error with the line and column at which `text` stops being JSON.
    explicit JsonDocument(std::string_view text);

    [[nodiscard]] JsonValue root() const { return {json_, ""}; }

private:
    nlohmann::json json_;
};

/// On one line. Bytes that are not UTF-8, as a file's name may hold, become U+FFFD.
std::string toJsonText(const nlohmann::ordered_json& json);

/// An array with one element, already JSON, to a line.
std::string jsonArrayOfLines(std::span<const std::string> elements);

} // namespace smalti
