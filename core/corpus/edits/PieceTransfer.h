#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

// All that merging, rebasing, relinking and collecting do to pieces and layouts. None of it knows a kind of piece.

/// Adds to `edit` the pieces and the layout of `other`, with its ids renumbered. A piece that `corpus` already has is
/// not added again.
void mergePieces(const Corpus& corpus, const Corpus& other, const Renumbering& ids, Edit& edit,
                 std::vector<std::string>& notes);

/// Whether an edit that was worked out on `base` would overwrite a later change to a piece or a text, or take a name
/// that has been given out since.
bool piecesConflict(const Edit& edit, const Corpus& base, const Corpus& now);

/// Renumbers the pieces that the edit adds, and whatever its pieces and layouts refer to.
void rebasePieces(Edit& edit, const Corpus& base, const Corpus& now, const Renumbering& ids);

/// Two files are the same when both their place and their content are.
using FileIdentity = std::pair<std::filesystem::path, std::string>;

/// Each file that a piece uses and no node does, once.
std::vector<SourceFile> filesOnlyInPieces(const Corpus& corpus);

/// The pieces that use a file which has moved, with its new place.
std::vector<Shared<Piece>> repointPieces(const Corpus& corpus,
                                         const std::map<FileIdentity, std::filesystem::path>& moves);

} // namespace smalti
