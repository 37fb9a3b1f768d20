#include "core/corpus/model/Groups.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"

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

const Group& groupCalled(const Corpus& corpus, std::string_view name) {
    const Group* group = corpus.findGroup(name);
    if (group == nullptr) {
        throw Error(phrase("no group is called \"{}\"", name));
    }
    return *group;
}

} // namespace

Edit joinGroup(const Corpus& corpus, std::string_view name, std::span<const UnitId> units) {
    const Group* known = corpus.findGroup(trimmed(name));
    Group group = known != nullptr ? *known : Group{.name = usableGroupName(name)};
    group.units.insert(group.units.end(), units.begin(), units.end());
    std::sort(group.units.begin(), group.units.end());
    group.units.erase(std::unique(group.units.begin(), group.units.end()), group.units.end());
    return known != nullptr && *known == group ? Edit() : Edit{.putGroups = {std::move(group)}};
}

Edit leaveGroup(const Corpus& corpus, std::string_view name, std::span<const UnitId> units) {
    std::vector<UnitId> leaving(units.begin(), units.end());
    std::sort(leaving.begin(), leaving.end());
    Group group = groupCalled(corpus, name);
    const std::size_t left = std::erase_if(
        group.units, [&](UnitId unit) { return std::binary_search(leaving.begin(), leaving.end(), unit); });
    return left == 0 ? Edit() : Edit{.putGroups = {std::move(group)}};
}

Edit renameGroup(const Corpus& corpus, std::string_view from, std::string_view to) {
    const Group& group = groupCalled(corpus, from);
    const std::string name = usableGroupName(to);
    if (const Group* other = corpus.findGroup(name); other != nullptr && other != &group) {
        throw Error(phrase("another group is already called \"{}\"", name));
    }
    return name == group.name ? Edit() : Edit{.removeGroups = {group.name}, .putGroups = {{name, group.units}}};
}

Edit removeGroup(const Corpus& corpus, std::string_view name) {
    return {.removeGroups = {groupCalled(corpus, name).name}};
}

std::vector<UnitId> membersOf(const Corpus& corpus, const Group& group) {
    std::vector<UnitId> members;
    const std::span<const UnitId> existing = corpus.units().ids();
    std::set_intersection(group.units.begin(), group.units.end(), existing.begin(), existing.end(),
                          std::back_inserter(members));
    return members;
}

std::vector<std::string> groupsOf(const Corpus& corpus, UnitId unit) {
    std::vector<std::string> names;
    for (const Group& group : corpus.groups()) {
        if (group.contains(unit)) {
            names.push_back(group.name);
        }
    }
    return names;
}

} // namespace smalti
