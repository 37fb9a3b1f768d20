#include "core/corpus/model/TagEdits.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <fmt/core.h>

#include <limits>

namespace smalti {

namespace {

bool isTagNumber(double number) {
    return number == std::floor(number) && std::abs(number) <= std::numeric_limits<std::int32_t>::max();
}

} // namespace

Edit tagUnits(const Corpus& corpus, std::span<const UnitId> units, const Tag& tag) {
    Edit edit;
    for (const UnitId unit : units) {
        if (corpus.units().tags()[corpus.rowOf(unit)] != tag.id) {
            edit.retags.push_back({unit, tag.id});
        }
    }
    if (!edit.retags.empty() && tag.id != TagId::None && !corpus.tags().contains(tag.id)) {
        edit.putTags.push_back(tag);
    }
    return edit;
}

Edit defineTag(const Corpus& corpus, Tag tag) {
    tag.name = std::string(trimmed(tag.name));
    if (parseNumber(tag.name) || lowered(tag.name) == "none") {
        throw Error(phrase("\"{}\" cannot be a tag's name, because filters read it as a tag's number", tag.name));
    }
    if (const std::optional<TagId> owner = corpus.findTag(tag.name); owner && *owner != tag.id) {
        throw Error(phrase("tag {} is already called \"{}\"", toNumber(*owner), tag.name));
    }
    if (tag.id == TagId::None || (corpus.tags().contains(tag.id) && corpus.tag(tag.id) == tag)) {
        return {};
    }
    return {.putTags = {std::move(tag)}};
}

Edit removeTag(const Corpus& corpus, TagId id) {
    if (!corpus.tags().contains(id)) {
        return {};
    }
    Edit edit{.removeTags = {id}};
    const UnitTable& units = corpus.units();
    for (Row row = 0; row < units.size(); ++row) {
        if (units.tags()[row] == id) {
            edit.retags.push_back({units.ids()[row], TagId::None});
        }
    }
    return edit;
}

TagId unusedTagId(const Corpus& corpus) {
    std::int32_t number = 1;
    while (corpus.tags().contains(TagId{number})) {
        ++number;
    }
    return TagId{number};
}

std::optional<TagId> lookUpTag(const Corpus& corpus, std::string_view text) {
    text = trimmed(text);
    if (const std::optional<double> number = parseNumber(text)) {
        if (!isTagNumber(*number)) {
            throw Error(phrase("a tag is a name or a whole number up to 2147483647, not {}", text));
        }
        return TagId{static_cast<std::int32_t>(*number)};
    }
    return lowered(text) == "none" ? TagId::None : corpus.findTag(text);
}

Tag tagFromText(const Corpus& corpus, std::string_view text) {
    if (const std::optional<TagId> known = lookUpTag(corpus, text)) {
        return corpus.tag(*known);
    }
    if (trimmed(text).empty()) {
        throw Error(phrase("a tag needs a name or a number"));
    }
    Tag tag = plainTag(unusedTagId(corpus));
    tag.name = trimmed(text);
    return tag;
}

TagId TagMaker::idFor(std::string_view text) {
    const std::optional<double> number = parseNumber(trimmed(text));
    const Tag tag =
        tagFromText(corpus_, number && !isTagNumber(*number) ? fmt::format("({})", text) : std::string(text));
    if (tag.id != TagId::None && !corpus_.tags().contains(tag.id)) {
        corpus_.apply({.putTags = {tag}});
        made_.push_back(tag);
    }
    return tag.id;
}

} // namespace smalti
