#pragma once

#include "widgets/tools/common/ToolSession.h"

class QWidget;

namespace smalti {

/// Asks how many and where, and writes that many other rolls of the session's piece. `jobs` holds the work.
void askForVariations(Workspace& workspace, const ToolSession& session, QWidget* parent, JobList& jobs);

} // namespace smalti
