#pragma once

#include "core/corpus/model/Corpus.h"

#include <string>
#include <string_view>
#include <vector>

namespace smalti {

struct Completions {
    std::size_t start = 0;          ///< the byte from which each of them replaces the text
    std::vector<std::string> texts; ///< the likeliest first
};

/// Ways to finish the last word of a filter: the corpus's own words and the fields, or after a field such as `tag=`
/// the names that it can take. It reads all of the corpus's words, so it belongs on a worker.
Completions completeFilter(const Corpus& corpus, std::string_view typed);

} // namespace smalti
