#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

/// The edit that gives a corpus of Sonic Pi's samples a few pieces to begin with. Each is composed when it is first
/// opened. One whose sounds the corpus lacks is left out.
Edit addDemoPieces(const Corpus& corpus);

} // namespace smalti
