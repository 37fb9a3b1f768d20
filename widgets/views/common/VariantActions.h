#pragma once

#include "core/corpus/edits/TreeEdits.h"
#include "widgets/session/Workspace.h"

class QMenu;

namespace smalti {

/// Adds the variants to each node in the background, a few nodes at a time so that the map fills as it goes, and as
/// one step of undo. A single new node is then selected and played.
void growVariants(Workspace& workspace, const std::vector<NodeId>& nodes, const Variants& variants);

/// Every effect, by family. Choosing one hangs it under each selected sound.
QMenu* makeEffectMenu(Workspace& workspace, QWidget* parent);

} // namespace smalti
