#pragma once

#include "widgets/session/Workspace.h"

class QAction;

namespace smalti {

/// Rename, Duplicate and Delete, in that order, for whichever piece `current` gives. They belong to `owner`.
QList<QAction*> makePieceActions(Workspace& workspace, QWidget* owner, const std::function<PieceId()>& current);

/// Its kind, in the user's language.
QString kindText(const Piece& piece);

} // namespace smalti
