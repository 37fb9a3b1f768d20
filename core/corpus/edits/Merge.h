#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

/// The edit that adds all of `other` to `corpus`. A node with the same file and recipe is not added again; its
/// untagged units take the other's tags by overlap, and join its groups. Tags with the same name become one, and a
/// tag whose number is taken by another name gets a new number, which `notes` tells. Pieces come along, and so does
/// the layout where `corpus` has none.
Edit mergeCorpus(const Corpus& corpus, const Corpus& other, std::vector<std::string>& notes);

} // namespace smalti
