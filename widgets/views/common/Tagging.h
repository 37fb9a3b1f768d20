#pragma once

#include "widgets/session/Workspace.h"

namespace smalti {

// Each is one step of undo, and says what it has done.

/// Gives a tag or the star to the selected units, or takes it away if they all have it.
void toggleTag(Workspace& workspace, TagId tag);

void untagSelection(Workspace& workspace);

/// Gives the units the tag of that name or number, which is made if it is new. False if it cannot.
bool tagByName(Workspace& workspace, const std::vector<UnitId>& units, const QString& name);

/// Gives each selected unit a tag that is named after its folder.
void tagSelectionByFolder(Workspace& workspace);

/// How many of the selected units have each tag, each group and the star.
std::map<TagId, std::size_t> tagsOfSelection(const Workspace& workspace);

} // namespace smalti
