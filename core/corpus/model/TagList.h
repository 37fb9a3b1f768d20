#pragma once

#include "core/base/Ids.h"

#include <span>
#include <vector>

namespace smalti {

/// What a unit is marked with: its tags in the order in which they were given, then its star and its groups. Each
/// distinct list is kept once for the whole program, so a TagList is as cheap as a pointer to copy and to compare.
class TagList {
public:
    TagList() = default;
    /// Repeats and TagId::None are dropped.
    explicit TagList(const std::vector<TagId>& ids);
    explicit TagList(TagId id) : TagList(std::vector{id}) {}

    [[nodiscard]] std::span<const TagId> all() const { return ids_ != nullptr ? *ids_ : std::span<const TagId>(); }
    /// Without the star and the groups.
    [[nodiscard]] std::span<const TagId> numbered() const;
    /// The tag wherever there is room for only one, as in CorpusDB. TagId::None if there is none.
    [[nodiscard]] TagId first() const {
        return ids_ != nullptr && ids_->front() < TagId::Star ? ids_->front() : TagId::None;
    }
    [[nodiscard]] bool contains(TagId id) const;
    [[nodiscard]] bool empty() const { return ids_ == nullptr; }

    /// These, and then the others.
    [[nodiscard]] TagList with(TagList others) const;
    [[nodiscard]] TagList without(TagList others) const;
    [[nodiscard]] TagList onlyNumbered() const { return TagList(std::vector(numbered().begin(), numbered().end())); }
    /// The star and the groups.
    [[nodiscard]] TagList withoutNumbered() const { return without(onlyNumbered()); }

    bool operator==(const TagList&) const = default;

private:
    const std::vector<TagId>* ids_ = nullptr;
};

} // namespace smalti
