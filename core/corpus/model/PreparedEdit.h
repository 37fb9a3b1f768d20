#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

/// An edit with its outcome, which a job can work out so that making it takes no time.
struct PreparedEdit {
    Edit edit;
    Edit inverse;
    Corpus after;
};

/// Throws an Error if the edit does not fit the corpus.
PreparedEdit prepareEdit(const Corpus& corpus, Edit edit);

/// Only its `after`, for an edit that is never undone.
Corpus afterEdit(Corpus corpus, const Edit& edit);

} // namespace smalti
