#pragma once

#include "core/base/Progress.h"
#include "core/corpus/filter/Needs.h"
#include "core/corpus/filter/Pool.h"

#include <vector>

namespace smalti {

struct Suggestion {
    UnitId unit{};
    TagId tag{};
    /// From 0 to 1. It is low where two tags are equally likely, and where the unit is unlike every example.
    float confidence = 0;

    bool operator==(const Suggestion&) const = default;
};

/// The likeliest tag for each of the pool's units that has none, in order of id. Every tagged unit of the corpus is an
/// example, and so is every suggestion that was rejected. A unit is never offered a tag that was rejected for it.
/// Empty if no unit has a tag. The same corpus gives the same suggestions.
std::vector<Suggestion> suggestTags(const Corpus& corpus, const Pool& pool, Progress& progress);

/// The descriptors that it learns from.
Needs needsOfSuggestions();

/// Gives each unit its suggested tag.
Edit acceptSuggestions(const Corpus& corpus, std::span<const Suggestion> suggestions);

} // namespace smalti
