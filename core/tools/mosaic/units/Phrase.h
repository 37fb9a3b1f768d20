#pragma once

#include "core/query/stages/SearchRunner.h"

namespace smalti {

/// Unit selection as in speech synthesis (Hunt and Black 1996): the units for a whole sequence at once, with the least
/// sum of target costs, which are their distances, and of join costs. It is a Viterbi search, pruned to a beam.
///
/// A join is free where a unit follows on in its sound and the one before it fits its segment; otherwise it costs more
/// the less alike the two are. `continuity` runs from 0 to 1. `candidates` has at least one match for each target; the
/// successors of the best paths are tried as well.
std::vector<Row> choosePhrase(const UnitTable& units, const Pool& pool, const UnitOrder& order,
                              std::span<const Target> targets, const std::vector<std::vector<Match>>& candidates,
                              double continuity);

} // namespace smalti
