#pragma once

#include "corpus/Corpus.h"

#include <span>

namespace smalti {

/// Removes the nodes with their units. The sound files are left alone.
Edit removeNodes(const Corpus& corpus, std::span<const NodeId> nodes);

Edit setHidden(const Corpus& corpus, std::span<const NodeId> nodes, bool hidden);

} // namespace smalti
