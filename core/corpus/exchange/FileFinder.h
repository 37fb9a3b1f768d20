#pragma once

#include "core/corpus/model/Corpus.h"

#include <unordered_map>

namespace smalti {

/// Finds the corpus's files by what another program calls them: a whole path, perhaps of another computer, or its
/// last parts, with or without the suffix. Case, Unicode form and the kind of slash do not matter.
class FileFinder {
public:
    /// The corpus must outlive it.
    explicit FileFinder(const Corpus& corpus);

    /// The sampler node whose path ends most like `key`, untransposed if there is such a one. Null if no file has that
    /// name. Throws an Error if two different sounds fit equally well.
    [[nodiscard]] const Node* find(std::string_view key) const;

private:
    struct Known {
        const Node* node;
        std::vector<std::string> folders; ///< the innermost first
    };

    std::unordered_map<std::string, std::vector<Known>> byName_;
    std::unordered_map<std::string, std::vector<Known>> byStem_;
};

} // namespace smalti
