#pragma once

#include "core/base/Ids.h"
#include "widgets/kit/controls/FileDialogs.h"

class QMimeData;

namespace smalti {

inline constexpr const char* kNodesMimeType = "application/x-smalti-nodes";

/// The local files and folders in a drag.
Paths draggedPaths(const QMimeData* data);

QMimeData* packNodes(const std::vector<NodeId>& nodes);
/// Empty for a drag from another running Smalti, whose ids would mean other sounds here.
std::vector<NodeId> draggedNodes(const QMimeData* data);

QMimeData* packUnit(UnitId unit);
std::optional<UnitId> draggedUnit(const QMimeData* data);

} // namespace smalti
