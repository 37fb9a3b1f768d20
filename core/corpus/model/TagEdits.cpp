#include "core/corpus/model/TagEdits.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/corpus/model/Rejections.h"

#include <fmt/format.h>

#include <limits>

namespace smalti {

namespace {

bool isTagNumber(double number) {
    return number == std::floor(number) && std::abs(number) <= std::numeric_limits<std::int32_t>::max();
}

/// Enters `tag` in the corpus if the edit is the first to use it.
Edit entering(const Corpus& corpus, const Tag& tag, Edit edit) {
    if (!edit.retags.empty() && tag.id != TagId::None && !corpus.knowsTag(tag.id)) {
        edit.putTags.push_back(tag);
    }
    return edit;
}

/// Adds up runs of equal lists, even with untagged units between them, before it looks up their tags.
class TagCounter {
public:
    void operator()(Row /*first*/, std::size_t count, TagList tags) {
        if (tags != last_ && !tags.empty()) {
            endRun();
            last_ = tags;
        }
        run_ += tags.empty() ? 0 : count;
    }
    std::map<TagId, std::size_t> counts() {
        endRun();
        return counts_;
    }

private:
    void endRun() {
        for (const TagId id : last_.all()) {
            counts_[id] += run_;
        }
        run_ = 0;
    }

    std::map<TagId, std::size_t> counts_;
    TagList last_;
    std::size_t run_ = 0;
};

} // namespace

Edit retagUnits(const Corpus& corpus, std::span<const UnitId> units, const std::function<TagList(TagList)>& change) {
    Edit edit;
    TagList before;
    TagList after = change(before);
    std::map<const TagId*, TagList> known{{nullptr, after}}; // by the list's own place in memory
    const UnitTable& table = corpus.units();
    std::size_t found = 0;
    table.forTagRuns(units, [&](Row first, std::size_t count, TagList tags) {
        if (tags != before) {
            before = tags;
            const auto [entry, isNew] = known.try_emplace(before.all().data());
            after = isNew ? entry->second = change(before) : entry->second;
        }
        if (after != before) {
            appendRetags(edit.retags, table.ids().subspan(first, count), after);
        }
        found += count;
    });
    if (found < units.size()) { // rowOf() names the first that is not there
        std::ranges::for_each(units, [&](UnitId unit) { static_cast<void>(corpus.rowOf(unit)); });
    }
    return edit;
}

Edit addTag(const Corpus& corpus, std::span<const UnitId> units, const Tag& tag) {
    return entering(corpus, tag,
                    retagUnits(corpus, units, [added = TagList(tag.id)](TagList own) { return own.with(added); }));
}

Edit takeTagAway(const Corpus& corpus, std::span<const UnitId> units, TagId tag) {
    return retagUnits(corpus, units, [taken = TagList(tag)](TagList own) { return own.without(taken); });
}

Edit tagUnits(const Corpus& corpus, std::span<const UnitId> units, const Tag& tag) {
    const auto change = [only = TagList(tag.id)](TagList own) { return only.with(own.withoutNumbered()); };
    return entering(corpus, tag, retagUnits(corpus, units, change));
}

Edit tagByFolder(const Corpus& corpus, std::span<const UnitId> units) {
    std::map<const Folder*, std::vector<UnitId>> byFolder; // and so in the order of the tree
    for (const UnitId unit : units) {
        byFolder[&corpus.folderOf(corpus.units().nodes()[corpus.rowOf(unit)])].push_back(unit);
    }
    TagMaker tags(corpus);
    Edit edit;
    for (const auto& [folder, own] : byFolder) {
        const TagList added(tags.idForName(split(folder->name, '/').back()));
        edit.merge(retagUnits(corpus, own, [added](TagList has) { return has.with(added); }));
    }
    edit.putTags = tags.made();
    return edit;
}

std::map<TagId, std::size_t> countTags(const Corpus& corpus) {
    TagCounter counter;
    corpus.units().forTagRuns(0, corpus.units().size(), std::ref(counter));
    return counter.counts();
}

std::map<TagId, std::size_t> countTags(const Corpus& corpus, std::span<const UnitId> units) {
    TagCounter counter;
    corpus.units().forTagRuns(units, std::ref(counter));
    return counter.counts();
}

std::vector<UnitId> unitsWith(const Corpus& corpus, TagId tag) {
    const UnitTable& table = corpus.units();
    std::vector<UnitId> units;
    for (Row row = 0; row < table.size(); ++row) {
        if (table.tags()[row].contains(tag)) {
            units.push_back(table.ids()[row]);
        }
    }
    return units;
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
    Edit edit = takeTagAway(corpus, unitsWith(corpus, id), id);
    if (corpus.knowsTag(id) && id != TagId::Star) {
        edit.removeTags = {id};
        edit.merge(forgetRejections(corpus, id)); // or the next tag with this number would inherit them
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

TagId TagMaker::idForName(std::string_view name) {
    name = trimmed(name);
    return idFor(name.empty() || parseNumber(name) || lowered(name) == "none" ? fmt::format("({})", name)
                                                                              : std::string(name));
}

} // namespace smalti
