#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

/// Carries an edit that was worked out on the snapshot `base` over to the corpus as it is `now`, by renumbering what
/// it adds. Nothing if something that it builds on has changed meanwhile, in which case it must be worked out again.
std::optional<Edit> rebase(Edit edit, const Corpus& base, const Corpus& now);

} // namespace smalti
