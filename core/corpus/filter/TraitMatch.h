#pragma once

#include "core/corpus/filter/FilterMatch.h"

namespace smalti {

// Each takes only =, and throws a FilterError for anything else.

/// A tonic with no mode, such as "A", matches every key on that tonic. "none" matches the sounds that have no key.
RowMask matchKeys(const Corpus& corpus, const Comparison& comparison);
RowMask matchForms(const Corpus& corpus, const Comparison& comparison);

} // namespace smalti
