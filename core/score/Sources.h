#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/corpus/model/UnitOrder.h"
#include "core/score/Score.h"

#include <set>

namespace smalti {

/// The key under which the Score has the node's present sound, which is entered if it is new. That is the node's id,
/// unless the Score already has another sound under it.
NodeId enterSource(Score& score, const Corpus& corpus, NodeId node);

NodeId enterSource(Score& score, NodeId key, NamedRecipe source);

/// Forgets the sources that no tile uses, and puts the tiles in order of time.
void tidy(Score& score);

/// For each tile, the corpus's units that it plays; none if their node has since been changed or removed.
std::vector<std::vector<Row>> unitsOfTiles(const Score& score, const Corpus& corpus);

/// A Score of the units, end to end and at their own levels.
Score scoreOfUnits(const Corpus& corpus, std::span<const Row> rows);

/// The files that it is made from.
std::vector<std::filesystem::path> filesOf(const Score& score);

/// The keys of the sources whose files or plug-ins cannot be found.
std::set<NodeId> missingSources(const Score& score, const Corpus& corpus);

/// How many tiles a render would cut short or leave out.
std::size_t tilesPastTheEnd(const Score& score);

} // namespace smalti
