#pragma once

#include "widgets/window/CorpusFiles.h"
#include "widgets/window/PanelTabs.h"

namespace smalti {

class MapPanel;
class MatchesPanel;
class Menus;
class MosaicPanel;
class SoundsPanel;
class ToolPanel;

/// Makes the panels, and connects them to one another and to the menus. The window gives them their places.
struct Panels {
    Panels(Workspace& workspace, CorpusFiles& files, Menus& menus, QWidget* window);

    /// The tool whose tab is in view, or null.
    [[nodiscard]] ToolPanel* shownTool() const;

    MapPanel* map;
    MosaicPanel* mosaic;
    SoundsPanel* sounds = nullptr;
    PanelTabs* labels; ///< tags, groups and pieces
    QWidget* inspector;
    MatchesPanel* matches;
    PanelTabs* findings;  ///< the matches and the suggested tags
    PanelTabs* timelines; ///< the waveform first
    QTabBar* timelineTabs = nullptr;

private:
    /// Shows its pieces, and offers to play one.
    void introduceDemo(Workspace& workspace) const;
    /// Gives each its tab and its menu entries, and adds the list of pieces. Returns their actions on one sound.
    QList<QAction*> addTools(Workspace& workspace, Menus& menus, const std::vector<ToolPanel*>& tools) const;
};

} // namespace smalti
