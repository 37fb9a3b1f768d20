#pragma once

#include "widgets/views/sounds/SoundTree.h"
#include "widgets/views/sounds/SoundTreeModel.h"

#include <set>

namespace smalti {

/// The tree of sounds, kept in step with the shared selection.
class SoundsPanel : public QWidget {
    Q_OBJECT

public:
    /// `addActions` go behind the Add button.
    SoundsPanel(Workspace& workspace, const QList<QAction*>& addActions);

    /// These make up the tree's context menu, after Play, and their shortcuts work while it has the focus.
    void addTreeActions(const QList<QAction*>& actions) { tree_->addActions(actions); }

    void renameCurrent();

private:
    void publishSelection();
    void showSelection(bool scroll);
    void restoreAfterReset();
    void revealImport();
    QWidget* makeCutButton();

    Workspace& workspace_;
    SoundTree* tree_;
    SoundTreeModel* model_;
    std::set<NodeId> collapsed_;
    std::optional<NodeId> firstImported_;
    int scrollBeforeReset_ = 0;
    bool syncing_ = false;
};

} // namespace smalti
