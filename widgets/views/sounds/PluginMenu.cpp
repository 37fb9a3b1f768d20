#include "widgets/views/sounds/PluginMenu.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Catalogue.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "core/base/Unicode.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/views/common/VariantActions.h"
#include <QScreen>

namespace smalti {

std::vector<std::pair<QString, std::vector<const Plugin*>>> byCategory(const std::vector<const Plugin*>& plugins) {
    std::map<QString, std::vector<const Plugin*>> gathered;
    for (const Plugin* plugin : plugins) {
        if (plugin->isUsable()) {
            gathered[coreText(plugin->category)].push_back(plugin);
        }
    }
    std::vector<std::pair<QString, std::vector<const Plugin*>>> categories(gathered.begin(), gathered.end());
    std::ranges::sort(categories, {}, [](const auto& each) {
        return std::pair(each.first == coreText(kOtherPlugins), naturalSortKey(each.first.toStdString()));
    });
    return categories;
}

QString pluginHelp(const Plugin& plugin) {
    const PluginFacts& facts = plugin.facts;
    QStringList parts{sentence(facts.comment)};
    if (!facts.author.empty()) {
        parts << PluginMenu::tr("By %1.").arg(toQt(facts.author));
    }
    if (facts.minorVersion != 0 || facts.microVersion != 0) {
        parts << PluginMenu::tr("Version %1.").arg(toQt(versionText(facts)));
    }
    return parts.join(' ').trimmed();
}

PluginMenu::PluginMenu(Workspace& workspace, QMenu* above) : QMenu(tr("LV2 &Plug-ins"), above), workspace_(workspace) {
    addAction(makeAction(this, tr("&Find by Name…"), {}, [this] { emit searchWanted(); }));
    addSeparator();
    state_ = addAction(tr("Looking for plug-ins…"));
    state_->setEnabled(false);
    connect(above, &QMenu::aboutToShow, this, &PluginMenu::look);
}

void PluginMenu::look() {
    if (!looking_.running()) {
        looking_ = workspace_.jobs.start(
            {}, [](Progress& progress) { return installedPlugins(progress); },
            [this](const std::vector<const Plugin*>& plugins) { fill(plugins); },
            [this](const QString& failure) {
                fill({});
                workspace_.notices.warn(failure);
            });
    }
}

void PluginMenu::fill(const std::vector<const Plugin*>& plugins) {
    const auto categories = byCategory(plugins);
    state_->setText(tr("No effect plug-in was found"));
    state_->setVisible(categories.empty());
    if (std::exchange(listed_, plugins) == plugins) {
        return;
    }
    qDeleteAll(findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    for (const auto& [category, members] : categories) {
        QMenu* submenu = addMenu(category);
        submenu->setToolTipsVisible(true);
        for (const Plugin* plugin : members) {
            QAction* action = makeAction(submenu, plainMenuText(toQt(plugin->facts.name)), {}, [this, plugin] {
                growVariants(workspace_, workspace_.selection.nodes(), {.effects = {stepOf(plugin->effect)}});
            });
            action->setToolTip(plainTip(pluginHelp(*plugin)));
            submenu->addAction(action);
        }
    }
    if (isVisible()) { // it has grown while it was open
        const QRect room = screen()->availableGeometry();
        move(std::min(x(), room.right() - width()), std::min(y(), room.bottom() - height()));
    }
}

} // namespace smalti
