#pragma once

#include "core/corpus/filter/UnitChoices.h"
#include "widgets/session/Workspace.h"

class QMenu;

namespace smalti {

// Each is fixed as it is now.
UnitChoice unitsOnMap(const Workspace& workspace);
/// What the map would show with no filter and no folder.
UnitChoice allShownUnits(const Corpus& corpus);
UnitChoice selectedUnits(const Workspace& workspace);
UnitChoice unitsOfSounds(const Corpus& corpus, const std::vector<NodeId>& nodes);

/// Such as "wood, 12 units", and then ever shorter forms of that.
QStringList choiceTexts(const Corpus& corpus, const UnitChoice& choice);

/// Adds an entry for the selected units, and for each tag and group.
void addUnitChoices(QMenu* menu, const Workspace& workspace, const std::function<void(const UnitChoice&)>& chosen);

} // namespace smalti
