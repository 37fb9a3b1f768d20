#pragma once

#include "core/corpus/filter/FilterSyntax.h"
#include "core/corpus/model/Corpus.h"

#include <functional>

namespace smalti {

/// 1 or 0 for each row of a UnitTable.
using RowMask = std::vector<std::uint8_t>;

/// The rows that pass. Throws a FilterError for a value that does not suit its field, such as an unknown tag.
RowMask matchFilter(const Corpus& corpus, const Filter& filter);

/// The rows whose node passes `test`, which is asked once for each run of rows.
RowMask matchNodes(const Corpus& corpus, const std::function<bool(const Node&)>& test);

/// The rows whose node has a 1 in `nodes`, which has an entry for each place in the NodeList.
RowMask rowsOfNodes(const Corpus& corpus, std::span<const std::uint8_t> nodes);

/// The rows in and under the folders that have these paths in the FolderTree.
RowMask matchFolders(const Corpus& corpus, std::span<const std::string> paths);

} // namespace smalti
