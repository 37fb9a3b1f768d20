#pragma once

#include "widgets/session/Workspace.h"

#include <QList>

class QAction;

namespace smalti {

/// Copy, Export, Export as a sampler, and Show in File Manager, for whatever is selected. They belong to `window`.
QList<QAction*> makeTakeOutActions(Workspace& workspace, QWidget* window);

} // namespace smalti
