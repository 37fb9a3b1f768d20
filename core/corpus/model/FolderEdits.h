#pragma once

#include "core/corpus/model/Corpus.h"

#include <filesystem>
#include <span>

namespace smalti {

/// What becomes of files that had been removed from the corpus.
enum class Removed : std::uint8_t { AreWanted, StayAway };

/// Remembers the folders among `paths` as added. `removed` is about the files in and among them.
Edit rememberFolders(const Corpus& corpus, std::span<const std::filesystem::path> paths,
                     Removed removed = Removed::AreWanted);

/// Remembers another corpus's folders too.
Edit mergeFolders(const Corpus& corpus, const AddedFolders& others);

/// For an edit that removes these nodes: notes the files that have no node left, and forgets a folder that has none.
Edit noteRemovedFiles(const Corpus& corpus, std::span<const NodeId> removed);

/// Lets each added folder follow its files, where `moved` has them under another one in the same arrangement.
Edit followMovedFolders(const Corpus& corpus, std::span<const Node> moved);

/// The added folders that still hold a sound of the corpus.
std::vector<std::filesystem::path> foldersInUse(const Corpus& corpus);

bool wasRemoved(const Corpus& corpus, const std::filesystem::path& file);

/// Whether it is in an added folder, or holds a sound of the corpus.
bool isSourceFolder(const Corpus& corpus, const std::filesystem::path& folder);

} // namespace smalti
