#pragma once

#include "widgets/session/Workspace.h"

class QAction;

namespace smalti {

/// Rename, Duplicate and Delete, in that order, for whichever piece `current` gives. They belong to `owner`.
QList<QAction*> makePieceActions(Workspace& workspace, QWidget* owner, const std::function<PieceId()>& current);

/// "voice mosaic" for the mosaic "voice", so that what is made of it is not taken for the sound that it is named after.
std::string fullName(const Piece& piece);

/// Its kind, in the user's language.
QString kindText(const Piece& piece);

} // namespace smalti
