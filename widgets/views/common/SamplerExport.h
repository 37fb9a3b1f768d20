#pragma once

#include "widgets/session/Workspace.h"

class QAction;

namespace smalti {

/// Writes the selected units as an SFZ kit or pitched instrument. It belongs to `window`.
QAction* makeSamplerAction(Workspace& workspace, QWidget* window);

} // namespace smalti
