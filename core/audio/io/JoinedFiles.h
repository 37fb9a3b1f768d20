#pragma once

#include "core/base/system/File.h"

#include <vector>

namespace smalti {

/// Where each part begins, if the file is several of one format joined end to end: chained Ogg streams, or the work of
/// `cat`. A decoder would stop after the first. The list always begins with 0.
///
/// Where that means a search, it begins at `firstPartBytes`, which is the least that the first part can take.
std::vector<std::int64_t> findJoinedParts(const InputFile& input, std::int64_t firstPartBytes = 1);

} // namespace smalti
