#pragma once

#include "core/base/Ids.h"
#include "core/score/UnitFiles.h"
#include "widgets/kit/controls/FileDialogs.h"

#include <QUrl>

class QMimeData;

namespace smalti {

inline constexpr const char* kNodesMimeType = "application/x-smalti-nodes";

/// The local files and folders in a drag. None for sounds or units of this corpus, whose files are for other programs.
Paths draggedPaths(const QMimeData* data);

/// Rather than a folder, a corpus or several files.
bool isOneSoundFile(const Paths& paths);

QList<QUrl> fileUrls(const Paths& paths);

/// Adds the ids, which are for this window's own views.
void packIds(QMimeData& data, const Takeout& what);

bool isOwnDrag(const QMimeData* data);
/// Empty for a drag from another running Smalti, whose ids would mean other sounds here.
std::vector<NodeId> draggedNodes(const QMimeData* data);

std::optional<UnitId> draggedUnit(const QMimeData* data);

} // namespace smalti
