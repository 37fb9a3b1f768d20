#include "core/corpus/model/TagList.h"

#include <algorithm>
#include <mutex>
#include <set>

namespace smalti {

TagList::TagList(const std::vector<TagId>& ids) {
    std::vector<TagId> list;
    for (const TagId id : ids) {
        if (id != TagId::None && std::ranges::count(list, id) == 0) {
            list.push_back(id);
        }
    }
    if (list.empty()) {
        return;
    }
    // The tags count as equal here, and so keep their order.
    std::ranges::stable_sort(list, {}, [](TagId id) { return id < TagId::Star ? TagId::None : id; });

    static std::mutex mutex;
    static std::set<std::vector<TagId>> known;
    const std::scoped_lock lock(mutex);
    ids_ = &*known.insert(std::move(list)).first;
}

std::span<const TagId> TagList::numbered() const {
    return all().first(std::ranges::count_if(all(), [](TagId id) { return id < TagId::Star; }));
}

bool TagList::contains(TagId id) const {
    return std::ranges::count(all(), id) > 0;
}

TagList TagList::with(TagList others) const {
    std::vector<TagId> ids(all().begin(), all().end());
    ids.insert(ids.end(), others.all().begin(), others.all().end());
    return TagList(ids);
}

TagList TagList::without(TagList others) const {
    std::vector<TagId> ids(all().begin(), all().end());
    std::erase_if(ids, [&](TagId id) { return others.contains(id); });
    return TagList(ids);
}

} // namespace smalti
