#pragma once

#include "core/corpus/model/Corpus.h"

#include <vector>

namespace smalti {

/// A suggested tag that the composer has turned down.
struct Rejection {
    UnitId unit{};
    TagId tag{};

    bool operator==(const Rejection&) const = default;
};

/// The oldest first. Their units may be gone.
std::vector<Rejection> rejectionsIn(const Corpus& corpus);

Edit rejectSuggestions(const Corpus& corpus, std::span<const Rejection> rejections);
/// Forgets those of one tag, or all of them.
Edit forgetRejections(const Corpus& corpus, std::optional<TagId> tag = {});

} // namespace smalti
