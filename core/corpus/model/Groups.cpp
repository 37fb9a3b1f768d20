#include "core/corpus/model/Groups.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/corpus/model/TagEdits.h"

namespace smalti {
namespace {

std::string usableGroupName(std::string_view name) {
    name = trimmed(name);
    if (name.empty() || lowered(name) == "none" || name.find('*') != std::string_view::npos) {
        throw Error(
            phrase("a group needs a name other than \"none\" and without a *, which filters read in their own way"));
    }
    return std::string(name);
}

TagId groupCalled(const Corpus& corpus, std::string_view name) {
    const std::optional<TagId> group = corpus.findGroup(name);
    if (!group) {
        throw Error(phrase("no group is called \"{}\"", name));
    }
    return *group;
}

} // namespace

Tag groupFromName(const Corpus& corpus, std::string_view name) {
    if (const std::optional<TagId> known = corpus.findGroup(trimmed(name))) {
        return corpus.tag(*known);
    }
    Tag group{.id = TagId::FirstGroup, .name = usableGroupName(name)};
    while (corpus.knowsTag(group.id)) {
        group.id = TagId{toNumber(group.id) + 1};
    }
    return group;
}

Edit joinGroup(const Corpus& corpus, std::string_view name, std::span<const UnitId> units) {
    const Tag group = groupFromName(corpus, name);
    Edit edit = addTag(corpus, units, group);
    if (!corpus.knowsTag(group.id)) {
        edit.putTags = {group}; // even with no unit in it
    }
    return edit;
}

Edit leaveGroup(const Corpus& corpus, std::string_view name, std::span<const UnitId> units) {
    return takeTagAway(corpus, units, groupCalled(corpus, name));
}

Edit renameGroup(const Corpus& corpus, std::string_view from, std::string_view to) {
    const Tag group{.id = groupCalled(corpus, from), .name = usableGroupName(to)};
    if (corpus.findGroup(group.name).value_or(group.id) != group.id) {
        throw Error(phrase("another group is already called \"{}\"", group.name));
    }
    return corpus.tag(group.id) == group ? Edit() : Edit{.putTags = {group}};
}

Edit removeGroup(const Corpus& corpus, std::string_view name) {
    return removeTag(corpus, groupCalled(corpus, name));
}

std::vector<Tag> sortedGroups(const Corpus& corpus) {
    std::vector<Tag> groups;
    for (const auto& [id, group] : corpus.groups()) {
        groups.push_back(group);
    }
    std::ranges::sort(groups, {}, [](const Tag& group) { return lowered(group.name); });
    return groups;
}

std::vector<std::string> groupNames(const Corpus& corpus, TagList tags) {
    std::vector<std::string> names;
    for (const TagId id : tags.all()) {
        if (isGroup(id)) {
            names.push_back(corpus.tag(id).name);
        }
    }
    std::ranges::sort(names, {}, lowered);
    return names;
}

} // namespace smalti
