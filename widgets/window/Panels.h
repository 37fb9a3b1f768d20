#pragma once

#include "window/CorpusFiles.h"

class QTabWidget;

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
    QTabWidget* labels; ///< tags and groups
    QWidget* inspector;
    MatchesPanel* matches;
    QTabWidget* timelines;
};

} // namespace smalti
