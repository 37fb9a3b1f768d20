#pragma once

#include "core/audio/io/FileScan.h"
#include "core/corpus/edits/Rework.h"
#include "core/corpus/model/OwnFolders.h"

namespace smalti {

/// The nodes whose `missing` no longer tells the truth of their files and plug-ins, put right. It is not an edit to
/// store.
std::vector<Node> surveyFiles(const Corpus& corpus, const Progress& progress = Progress::unwatched());

/// Whether the node is missing because of its file, and not only because of a plug-in.
bool lacksFile(const Corpus& corpus, const Node& node);
/// Whether it is, and its path now holds something else.
bool hasChanged(const Corpus& corpus, const Node& node);

/// Each missing file of the nodes, once.
std::vector<SourceFile> missingFiles(const Corpus& corpus);
/// The same for the files that only pieces use. It looks at the disk.
std::vector<SourceFile> missingPieceFiles(const Corpus& corpus);

/// Finds missing files in and under `folder` by their content, whatever they are called now. `unfound` gets the rest,
/// and says so where a namesake with other content was passed over.
Edit relink(const Corpus& corpus, const std::filesystem::path& folder, Progress& progress,
            std::vector<FileProblem>& unfound);

/// Takes the new content of changed files, and analyses their nodes again. Boundaries stay if the length is the
/// same; otherwise the sound is cut anew and tags follow by overlap. `unread` gets those that cannot be read.
/// It also gets a file that is now too short for some of its tagged units, unless `evenIfTagsGo`.
Edit adoptChangedFiles(const EditContext& context, std::span<const std::filesystem::path> paths,
                       std::vector<FileProblem>& unread, bool evenIfTagsGo = false);

/// Has the pieces whose files or plug-ins have changed play what is in their place now.
Edit acceptChangesInPieces(const Corpus& corpus, const Progress& progress);

/// Copies the files of all nodes and pieces into `folder`, and returns the edit that makes the corpus use the copies.
/// No file is replaced.
Edit collectSounds(const Corpus& corpus, const std::filesystem::path& folder, Progress& progress,
                   std::vector<FileProblem>& uncopied);

} // namespace smalti
