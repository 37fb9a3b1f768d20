#pragma once

#include "widgets/session/Workspace.h"

#include <QMenu>

namespace smalti {

void colourMapByTag(Workspace& workspace);

/// Gives `tag` to the selected units, as one step of undo, and colours the map by tag so that it shows.
void tagSelection(Workspace& workspace, TagId tag);

/// The tags that the selection can be given. Its first ten entries carry the number keys.
class TagMenu : public QMenu {
    Q_OBJECT

public:
    TagMenu(Workspace& workspace, QWidget* parent);

private:
    void rebuild();
    QAction* addTagAction(TagId tag);

    Workspace& workspace_;
    std::map<TagId, QAction*> actions_;
};

} // namespace smalti
