#pragma once

#include "widgets/tools/common/ToolSession.h"

class QMenu;

namespace smalti {

/// Adds the ways to give the session's piece another pool, and to see the one that it has.
void addPoolChoices(QMenu* menu, Workspace& workspace, ToolSession& session);

} // namespace smalti
