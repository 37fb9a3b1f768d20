#include "core/base/Json.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"

#include <fmt/format.h>

#include <cmath>
#include <fmt/ranges.h>

namespace smalti {
namespace {

/// Counted on the text, before any parsing, so that no later step can run out of stack.
int nestingDepth(std::string_view text) {
    int depth = 0;
    int deepest = 0;
    bool inString = false;
    for (std::size_t i = 0; i < text.size() && deepest <= JsonDocument::kDeepest; ++i) {
        if (inString && text[i] == '\\') {
            ++i;
        } else if (text[i] == '"') {
            inString = !inString;
        } else if (!inString && (text[i] == '[' || text[i] == '{')) {
            deepest = std::max(deepest, ++depth);
        } else if (!inString && (text[i] == ']' || text[i] == '}')) {
            --depth;
        }
    }
    return deepest;
}

} // namespace

bool JsonValue::has(const std::string& key) const {
    return json_->is_object() && json_->contains(key) && !json_->at(key).is_null();
}

JsonValue JsonValue::operator[](const std::string& key) const {
    if (!has(key)) {
        fail(json_->is_object() ? phrase("has no \"{}\"", key) : phrase("must be an object"));
    }
    return {json_->at(key), place_.empty() ? key : place_ + "." + key};
}

std::vector<JsonValue> JsonValue::elements() const {
    if (!json_->is_array()) {
        fail(phrase("must be a list"));
    }
    std::vector<JsonValue> result;
    for (const nlohmann::json& element : *json_) {
        result.emplace_back(element, fmt::format("{}[{}]", place_, result.size()));
    }
    return result;
}

std::vector<std::pair<std::string, JsonValue>> JsonValue::members() const {
    if (!json_->is_object()) {
        fail(phrase("must be an object"));
    }
    std::vector<std::pair<std::string, JsonValue>> result;
    for (auto member = json_->begin(); member != json_->end(); ++member) {
        result.emplace_back(member.key(), JsonValue(*member, fmt::format("{}.{}", place_, member.key())));
    }
    return result;
}

std::string JsonValue::text() const {
    if (!json_->is_string()) {
        fail(phrase("must be text"));
    }
    return json_->get<std::string>();
}

double JsonValue::number(double min, double max) const {
    if (!json_->is_number() || json_->get<double>() < min || json_->get<double>() > max) {
        fail(phrase("must be a number from {} to {}", min, max));
    }
    return json_->get<double>();
}

std::int64_t JsonValue::integer() const {
    constexpr double kLargestExact = 0x1p53;
    const double value = json_->is_number() ? json_->get<double>() : 0.5;
    if (value != std::floor(value) || std::abs(value) > kLargestExact) {
        fail(phrase("must be a whole number"));
    }
    return static_cast<std::int64_t>(value);
}

bool JsonValue::flag() const {
    if (!json_->is_boolean()) {
        fail(phrase("must be true or false"));
    }
    return json_->get<bool>();
}

void JsonValue::fail(const std::string& problem) const {
    throw Error((place_.empty() ? phrase("the file") : place_) + " " + problem);
}

JsonDocument::JsonDocument(std::string_view text) {
    if (nestingDepth(text) > kDeepest) {
        throw Error(phrase("its JSON nests more than {} deep", kDeepest));
    }
    try {
        json_ = nlohmann::json::parse(text);
    } catch (const nlohmann::json::exception& error) {
        constexpr std::size_t kLongestDetail = 200;
        const std::string_view detail = error.what(); // begins with "[json.exception...] "
        throw Error(phrase("it is not valid JSON: {}", detail.substr(detail.find(']') + 2, kLongestDetail)));
    }
}

std::string toJsonText(const nlohmann::ordered_json& json) {
    return json.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

std::string jsonArrayOfLines(std::span<const std::string> elements) {
    return elements.empty() ? "[]" : fmt::format("[\n{}\n]", fmt::join(elements, ",\n"));
}

} // namespace smalti
