#pragma once

#include "core/audio/effects/plugins/Plugin.h"
#include "widgets/session/Jobs.h"

#include <QTreeWidget>

namespace smalti {

/// Every effect with a box to tick: the built-in ones by family, and then, once they have been found, the plug-ins by
/// category. Last come the plug-ins that are left out, which have no box.
class EffectList : public QTreeWidget {
    Q_OBJECT

public:
    explicit EffectList(Jobs& jobs);

    /// An effect's key or a plug-in's URI; empty for a heading.
    static std::string keyOf(const QTreeWidgetItem* item);
    /// Shows only what has all the words in its name, heading, author or URI, and what is ticked.
    void narrowTo(const QString& words);
    /// Makes the next effect in sight the current one, passing over headings.
    void moveOn(bool downwards);

private:
    QTreeWidgetItem* addHeading(const QString& text);
    static QTreeWidgetItem* addEntry(QTreeWidgetItem* heading, const QString& name, const char* key,
                                     const QString& moreWords = {});
    void addPlugins(const std::vector<const Plugin*>& plugins);

    QString words_;
    Job looking_;
};

} // namespace smalti
