#pragma once

#include "base/Progress.h"
#include "corpus/Corpus.h"
#include "dsp/Sound.h"

namespace smalti {

/// All that a node's sound depends on.
struct Recipe {
    SourceFile file;

    /// The same for two recipes exactly when they give the same sound, wherever the file lies.
    [[nodiscard]] std::string key() const;
};

Recipe recipeOf(const Corpus& corpus, NodeId node);

/// Whether `path` holds the content that `file` was analysed from. It is read only if its stamp has changed.
bool holdsContent(const std::filesystem::path& path, const SourceFile& file,
                  const Progress& progress = Progress::unwatched());

/// The recipe's sound in mono or stereo, at the file's rate. Throws a FileError if the file is gone or has changed.
Sound renderRecipe(const Recipe& recipe, const Progress& progress = Progress::unwatched());

} // namespace smalti
