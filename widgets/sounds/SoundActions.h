#pragma once

#include "document/Workspace.h"

class QAction;

namespace smalti {

/// What can be done to the selected sounds, for the Corpus menu and the tree's own.
class SoundActions : public QObject {
    Q_OBJECT

public:
    SoundActions(Workspace& workspace, QWidget* parent);

    /// With separators among them.
    [[nodiscard]] const QList<QAction*>& all() const { return all_; }
    [[nodiscard]] QAction* remove() const { return remove_; }

private:
    void showOnlySelected();
    void showAll();
    [[nodiscard]] std::vector<NodeId> everyNode() const;

    Workspace& workspace_;
    QList<QAction*> all_;
    QAction* remove_;
};

} // namespace smalti
