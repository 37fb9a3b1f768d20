#pragma once

#include "core/corpus/model/Corpus.h"

#include <vector>

namespace smalti {

/// What tags are learned from: few enough units that learning takes no longer in a large corpus.
struct TagExamples {
    struct Example {
        Row row = 0;
        std::size_t tag = 0; ///< its place in `tags`
    };

    std::vector<TagId> tags;
    /// One of each tag in turn, so that any number from the front is balanced. A unit comes once for each of its tags.
    std::vector<Example> tagged;
    /// The latest first.
    std::vector<Example> rejected;
    /// A sample, which shows how the corpus's sounds hang together.
    std::vector<Row> untagged;
};

TagExamples chooseExamples(const Corpus& corpus);

} // namespace smalti
