#pragma once

#include "core/base/system/File.h"
#include "core/corpus/model/Corpus.h"

namespace smalti {

/// As in DecodedFile; empty for what cannot be read. It is remembered for as long as the file's stamp stays.
std::string samplesHashOf(const std::filesystem::path& path, const Progress& progress = Progress::unwatched());

/// Whether `path` holds the bytes or the samples that `file` was analysed from. It is read only if its stamp has
/// changed.
bool holdsContent(const std::filesystem::path& path, const SourceFile& file,
                  const Progress& progress = Progress::unwatched());
/// Throws a FileError if the file is gone or has changed.
void requireContent(const SourceFile& file, const Progress& progress = Progress::unwatched());

/// Whether its path leads to a file of its size, which needs no reading, or else to one with its samples.
bool seemsPresent(const SourceFile& file);

/// The recipe with its file where the corpus now has that content, or else where it was. It keeps its own reading.
/// The node `likely` is tried first.
Recipe located(const Corpus& corpus, Recipe recipe, NodeId likely = {});

/// Whether the recipe's file is at its path, or the corpus has that content elsewhere; and its plug-ins are installed.
bool canBeFound(const Corpus& corpus, const Recipe& recipe, NodeId likely = {});

/// The sampler nodes whose metadata has yet to be read, as in a corpus of the first release, with it read.
std::vector<Node> readUnreadMetadata(const Corpus& corpus, const Progress& progress = Progress::unwatched());

/// If it differs from what the node had, its tempo, key and form are to be worked out again.
void takeMetadata(Node& node, const Shared<Metadata>& metadata);

/// The edit that takes in what was found out about those nodes' files, where they still have the same ones.
Edit takeInSurvey(const Corpus& corpus, std::span<const Node> surveyed);

/// Writes all of a file into `out`.
void copyContent(const std::filesystem::path& path, PendingFile& out, const Progress& progress);

struct SourceSound {
    SourceFile file;
    Sound sound; ///< mono or stereo
    std::vector<std::string> warnings;
};

/// Makes `file` stand for whatever its path holds now, unless its content can be found. False if it stays as it is.
bool acceptChange(const Corpus& corpus, SourceFile& file, const Progress& progress);

/// Reads and identifies a file as it is now.
SourceSound readSource(const std::filesystem::path& path, const Progress& progress, Reading reading = kFreshReading);

} // namespace smalti
