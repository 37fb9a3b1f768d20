#pragma once

#include "widgets/session/Workspace.h"

class QWidget;

namespace smalti {

/// Makes one sound file that is dropped on `panel` the target. Anything else goes on to the window, which adds it.
void takeDropsAsTarget(QWidget* panel, Workspace& workspace);

} // namespace smalti
