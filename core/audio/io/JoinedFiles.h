#pragma once

#include "core/base/system/File.h"

#include <vector>

namespace smalti {

/// Where each part begins, if the file is several of one format joined end to end: chained Ogg streams, or the work of
/// `cat`. A decoder would stop after the first. The list always begins with 0.
std::vector<std::int64_t> findJoinedParts(const InputFile& input);

} // namespace smalti
