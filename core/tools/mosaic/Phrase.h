#pragma once

#include "core/query/stages/SearchRunner.h"

namespace smalti {

/// The units for a whole sequence at once, by Viterbi's algorithm: those with the least sum of their distances and
/// of the costs of the joins. A join is free where a unit follows on in its sound and the one before it fits its
/// piece; otherwise it costs more the less alike the two are. `continuity` runs from 0 to 1.
/// `candidates` has at least one match for each target; the successors of the best paths are tried as well.
std::vector<Row> choosePhrase(const UnitTable& units, const Pool& pool, const UnitOrder& order,
                              std::span<const Target> targets, const std::vector<std::vector<Match>>& candidates,
                              double continuity);

} // namespace smalti
