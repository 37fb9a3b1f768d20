#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

/// Whether `path` holds the content that `file` was analysed from. It is read only if its stamp has changed.
bool holdsContent(const std::filesystem::path& path, const SourceFile& file,
                  const Progress& progress = Progress::unwatched());
/// Throws a FileError if the file is gone or has changed.
void requireContent(const SourceFile& file, const Progress& progress = Progress::unwatched());

/// Whether its path leads to a file of its size, which needs no reading.
bool seemsPresent(const SourceFile& file);

/// The recipe with its file where the corpus now has that content, or else where it was.
/// The node `likely` is tried first.
Recipe located(const Corpus& corpus, Recipe recipe, NodeId likely = {});

struct SourceSound {
    SourceFile file;
    Sound sound; ///< mono or stereo
    std::vector<std::string> warnings;
};

/// Reads and identifies a file as it is now.
SourceSound readSource(const std::filesystem::path& path, const Progress& progress);

} // namespace smalti
