#pragma once

#include "core/corpus/filter/Pool.h"

namespace smalti {

/// The pool's units as they are now. A sound that is in it with all of its units is chosen as a whole.
UnitChoice chooseUnits(const Corpus& corpus, const Pool& pool, UnitChoice::Origin origin, std::string name = {});

/// Those of the chosen units that the corpus still has.
Pool poolOf(const Corpus& corpus, const UnitChoice& choice);

/// A text that is the same for two pools exactly when they hold the same stretches of the same sounds.
std::string identityOf(const Corpus& corpus, const Pool& pool);

} // namespace smalti
