#include "widgets/views/sounds/EffectList.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Catalogue.h"
#include "core/base/Unicode.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/views/sounds/PluginMenu.h"

namespace smalti {
namespace {

constexpr int kEffectKeyRole = Qt::UserRole;
constexpr int kEffectWordsRole = Qt::UserRole + 1;

QString searchableText(const QString& text) {
    return toQt(searchable(text.toStdString()));
}

} // namespace

EffectList::EffectList(Jobs& jobs) {
    styleList(this, tr("Effects"));
    setIndentation(10);
    setItemsExpandable(false);
    for (const EffectFamily& family : effectFamilies()) {
        QTreeWidgetItem* heading = addHeading(coreText(family.label));
        for (const Effect& effect : family.effects) {
            addEntry(heading, coreText(effect.label), effect.key)->setCheckState(0, Qt::Unchecked);
        }
    }
    QTreeWidgetItem* waiting = addHeading(tr("Looking for plug-ins…"));
    looking_ = jobs.start(
        {}, [](Progress& progress) { return installedPlugins(progress); },
        [this, waiting](const std::vector<const Plugin*>& plugins) {
            delete waiting;
            addPlugins(plugins);
        },
        [this, waiting](const QString& failure) {
            const QSignalBlocker blocker(this);
            waiting->setText(0, failure);
            waiting->setToolTip(0, plainTip(failure));
        });
}

std::string EffectList::keyOf(const QTreeWidgetItem* item) {
    return item != nullptr ? item->data(0, kEffectKeyRole).toString().toStdString() : std::string();
}

QTreeWidgetItem* EffectList::addHeading(const QString& text) {
    auto* heading = new QTreeWidgetItem(this, {text});
    heading->setFlags(Qt::ItemIsEnabled);
    heading->setForeground(0, palette().placeholderText());
    heading->setExpanded(true);
    return heading;
}

QTreeWidgetItem* EffectList::addEntry(QTreeWidgetItem* heading, const QString& name, const char* key,
                                      const QString& moreWords) {
    auto* item = new QTreeWidgetItem(heading, {name});
    item->setData(0, kEffectKeyRole, key);
    item->setData(0, kEffectWordsRole, searchableText(QStringList{name, heading->text(0), key, moreWords}.join(' ')));
    return item;
}

void EffectList::addPlugins(const std::vector<const Plugin*>& plugins) {
    QSignalBlocker blocker(this); // nothing here is the user's ticking
    const auto addPlugin = [](QTreeWidgetItem* heading, const Plugin& plugin) {
        return addEntry(heading, toQt(plugin.facts.name), plugin.effect.key, toQt(plugin.facts.author));
    };
    for (const auto& [category, members] : byCategory(plugins)) {
        QTreeWidgetItem* heading = addHeading(tr("LV2: %1").arg(category));
        for (const Plugin* plugin : members) {
            addPlugin(heading, *plugin)->setCheckState(0, Qt::Unchecked);
        }
    }
    QTreeWidgetItem* leftOut = nullptr;
    for (const Plugin* plugin : plugins) {
        if (!plugin->isUsable()) {
            leftOut = leftOut != nullptr ? leftOut : addHeading(tr("LV2: left out"));
            addPlugin(leftOut, *plugin)->setForeground(0, palette().placeholderText());
        }
    }
    blocker.unblock();
    narrowTo(words_);
}

void EffectList::moveOn(bool downwards) {
    for (QTreeWidgetItem* item = currentItem(); item != nullptr;) {
        item = downwards ? itemBelow(item) : itemAbove(item);
        if (!keyOf(item).empty()) {
            setCurrentItem(item);
            return;
        }
    }
}

void EffectList::narrowTo(const QString& words) {
    words_ = words;
    const QStringList wanted = searchableText(words).split(' ', Qt::SkipEmptyParts);
    const auto fits = [&](const QTreeWidgetItem* item) {
        const QString own = item->data(0, kEffectWordsRole).toString();
        return std::ranges::all_of(wanted, [&](const QString& word) { return own.contains(word); });
    };
    QTreeWidgetItem* firstFound = nullptr;
    for (int top = 0; top < topLevelItemCount(); ++top) {
        QTreeWidgetItem* heading = topLevelItem(top);
        bool anyShown = heading->childCount() == 0; // such a heading tells how the search for plug-ins stands
        for (int row = 0; row < heading->childCount(); ++row) {
            QTreeWidgetItem* item = heading->child(row);
            const bool found = fits(item);
            item->setHidden(!found && item->checkState(0) != Qt::Checked);
            anyShown = anyShown || !item->isHidden();
            firstFound = firstFound == nullptr && found ? item : firstFound;
        }
        heading->setHidden(!anyShown);
    }
    if (firstFound != nullptr && !wanted.isEmpty()) {
        setCurrentItem(firstFound);
    }
}

} // namespace smalti
