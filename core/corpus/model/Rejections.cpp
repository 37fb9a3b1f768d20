#include "core/corpus/model/Rejections.h"

#include "core/base/Text.h"

#include <fmt/format.h>

#include <algorithm>

namespace smalti {
namespace {

/// A line for each: the unit's id and the tag's number.
constexpr const char* kRejectionsSetting = "rejected-tags";

Edit putRejections(const std::vector<Rejection>& rejections) {
    std::string text;
    for (const auto& [unit, tag] : rejections) {
        text += fmt::format("{} {}\n", toNumber(unit), toNumber(tag));
    }
    return {.settings = {{kRejectionsSetting, text.empty() ? Shared<std::string>() : Shared(std::move(text))}}};
}

} // namespace

std::vector<Rejection> rejectionsIn(const Corpus& corpus) {
    std::vector<Rejection> rejections;
    const auto setting = corpus.settings().find(kRejectionsSetting);
    if (setting == corpus.settings().end()) {
        return rejections;
    }
    const auto idIn = [](std::string_view word) {
        constexpr double kLargestId = 0x1p53;
        return static_cast<std::int64_t>(std::clamp(parseNumber(word).value_or(0), 0.0, kLargestId));
    };
    for (const std::string_view line : split(*setting->second, '\n')) {
        if (const std::vector<std::string_view> words = split(line, ' '); words.size() == 2) {
            rejections.push_back({UnitId{idIn(words[0])}, TagId{idIn(words[1])}});
        }
    }
    return rejections;
}

Edit rejectSuggestions(const Corpus& corpus, std::span<const Rejection> rejections) {
    std::vector<Rejection> all = rejectionsIn(corpus);
    all.insert(all.end(), rejections.begin(), rejections.end());
    return rejections.empty() ? Edit() : putRejections(all);
}

Edit forgetRejections(const Corpus& corpus, std::optional<TagId> tag) {
    std::vector<Rejection> kept = rejectionsIn(corpus);
    const auto isForgotten = [tag](const Rejection& rejection) { return !tag || rejection.tag == *tag; };
    return std::erase_if(kept, isForgotten) == 0 ? Edit() : putRejections(kept);
}

} // namespace smalti
