#pragma once

#include "core/corpus/model/Corpus.h"

#include <filesystem>
#include <span>

namespace smalti {

/// Throws a FileError if writing to `path` would replace a file of a node or a piece, or one of `alsoInUse`, under
/// that name or through a link. Every export asks this first.
void checkDestination(const std::filesystem::path& path, const Corpus& corpus,
                      std::span<const std::filesystem::path> alsoInUse = {});

} // namespace smalti
