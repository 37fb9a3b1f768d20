#pragma once

#include "core/audio/effects/plugins/Plugin.h"
#include "widgets/session/Workspace.h"

#include <QMenu>

namespace smalti {

/// The usable ones among `plugins` under their translated categories, which are in the order of the user's language.
std::vector<std::pair<QString, std::vector<const Plugin*>>> byCategory(const std::vector<const Plugin*>& plugins);

/// What it does, who made it, and its version.
QString pluginHelp(const Plugin& plugin);

/// The installed LV2 effects, by category. Choosing one hangs it under each selected sound.
class PluginMenu : public QMenu {
    Q_OBJECT

public:
    /// It looks for plug-ins, in the background, whenever `above` is opened.
    PluginMenu(Workspace& workspace, QMenu* above);

signals:
    void searchWanted();

private:
    void look();
    void fill(const std::vector<const Plugin*>& plugins);

    Workspace& workspace_;
    QAction* state_;
    std::vector<const Plugin*> listed_;
    Job looking_;
};

} // namespace smalti
