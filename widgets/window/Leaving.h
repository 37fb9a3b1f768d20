#pragma once

#include "widgets/session/Workspace.h"

class QWidget;

namespace smalti {

/// Calls `leave` once no edit, import or export would be lost by closing the corpus. While any is unfinished it shows
/// which, and lets the user wait, drop them or stay. A failure in that time also means staying, so that it can be read.
void leaveWhenFinished(Workspace& workspace, QWidget* window, const QString& dropText,
                       const std::function<void()>& leave);

} // namespace smalti
