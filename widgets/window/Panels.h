#pragma once

#include "widgets/window/CorpusFiles.h"
#include "widgets/window/PanelTabs.h"

namespace smalti {

class MapPanel;
class MatchesPanel;
class Menus;
class MosaicPanel;
class ToolPanel;

/// Makes the panels, and connects them to one another and to the menus. The window gives them their places.
struct Panels {
    Panels(Workspace& workspace, CorpusFiles& files, Menus& menus, QWidget* window);

    /// The tool whose tab is in view, or null.
    [[nodiscard]] ToolPanel* shownTool() const;

    MapPanel* map;
    MosaicPanel* mosaic;
    QWidget* sounds = nullptr;
    PanelTabs* labels; ///< tags and groups
    QWidget* inspector;
    MatchesPanel* matches;
    PanelTabs* timelines;
};

} // namespace smalti
