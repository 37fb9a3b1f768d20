#pragma once

#include "widgets/session/Workspace.h"

class QAction;

namespace smalti {

/// What can be done to the selected units, from any view.
struct UnitActions {
    UnitActions(Workspace& workspace, QObject* owner);

    QAction* merge;
    /// Its key works in the views that it is added to.
    QAction* remove;
};

} // namespace smalti
