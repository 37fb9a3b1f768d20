#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

// The JSON that FluCoMa's objects read. In both, a unit's identifier is its id.

struct FlucomaDataset {
    std::string json;
    std::vector<std::string> columns; ///< their names, which the format has no place for
    std::vector<Row> rows;            ///< those that it holds
};

/// For fluid.dataset~. A unit that lacks one of the values is left out, since FluCoMa has no way to say so. Throws an
/// Error if that leaves none.
FlucomaDataset flucomaDataset(const Corpus& corpus, std::span<const Row> rows, std::span<const Descriptor> descriptors,
                              std::span<const ImportedColumn> imported);

/// For fluid.labelset~: each unit's first tag, by its name or else its number, or "untagged".
std::string flucomaLabelSet(const Corpus& corpus, std::span<const Row> rows);

} // namespace smalti
