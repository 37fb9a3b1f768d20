#pragma once

#include "widgets/views/sounds/OpenRows.h"
#include "widgets/views/sounds/SoundTree.h"
#include "widgets/views/sounds/SoundTreeModel.h"

#include <set>

namespace smalti {

/// The tree of folders and sounds, kept in step with the shared selection. Reaching a sound plays it, and clicking a
/// folder narrows the map to it.
class SoundsPanel : public QWidget {
    Q_OBJECT

public:
    /// `addActions` go behind the Add button.
    SoundsPanel(Workspace& workspace, const QList<QAction*>& addActions);

    /// These make up the tree's context menu, after Play, and their shortcuts work while it has the focus.
    void addTreeActions(const QList<QAction*>& actions) { tree_->addActions(actions); }

    void renameCurrent();
    /// Gives it the keyboard, on the first sound in sight.
    void goToFirstSound();

private:
    void reach(const QModelIndex& index);
    void addFolderActions();
    void publishSelection();
    /// Leaves the chosen folders for wherever these nodes lie, if they are not in them.
    void widenFolders(const std::vector<NodeId>& nodes);
    void narrowToChosenFolders();
    void followSelection();
    void showSelection();
    /// As wide as the longest count in sight.
    void fitCounts();
    void restoreAfterReset();
    void revealImport();
    QWidget* makeCutButton();

    Workspace& workspace_;
    SoundTree* tree_;
    SoundTreeModel* model_;
    OpenRows* openRows_;
    std::set<std::string> chosenFolders_; ///< the keys of the rows, where the selection was made of folders
    std::optional<NodeId> firstImported_;
    int scrollBeforeReset_ = 0;
    qsizetype currentRow_ = 0; ///< of the last sound that was chosen here, among the rows in sight
    QString filterBeforeReset_;
    bool syncing_ = false;
};

} // namespace smalti
