#pragma once

#include "widgets/session/Workspace.h"

#include <QMenu>

#include <map>

namespace smalti {

/// The tags that the selection can be given, ticked where all of it has them. It carries the keys for tagging.
class TagMenu : public QMenu {
    Q_OBJECT
public:
    TagMenu(Workspace& workspace, QWidget* parent);

signals:
    /// The user wants to type a tag's name.
    void nameWanted();

private:
    void rebuild();
    QAction* addTagAction(TagId tag);

    Workspace& workspace_;
    std::map<TagId, QAction*> actions_;
};

} // namespace smalti
