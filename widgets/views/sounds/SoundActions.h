#pragma once

#include "widgets/session/Workspace.h"

class QAction;

namespace smalti {

/// What can be done to the selected sounds, for the Corpus menu and the tree's own.
class SoundActions : public QObject {
    Q_OBJECT

public:
    SoundActions(Workspace& workspace, QWidget* window);

    /// With separators among them.
    [[nodiscard]] const QList<QAction*>& all() const { return all_; }
    /// The ones that add to the tree.
    [[nodiscard]] QList<QAction*> growing() const { return all_.mid(0, 2); }
    [[nodiscard]] QAction* cutAgain() const { return cutAgain_; }

signals:
    void renameWanted();
    void cutWanted();

private:
    using Nodes = std::vector<NodeId>;
    using Test = std::function<bool(const Nodes& selected)>;
    /// What an edit that is quick to work out has to change.
    enum class Reach : std::uint8_t { Nodes, Units };

    /// Without a test, the action needs any selection.
    QAction* add(QAction* action, const Test& enabled = {});
    QAction* addEdit(const QString& label, const QString& step, Reach reach,
                     const std::function<Edit(const Corpus&, const Nodes&)>& make, const Test& enabled = {});
    QAction* addSlowEdit(const QString& label, const QString& step,
                         Edit (*make)(const EditContext&, std::span<const NodeId>), const Test& enabled = {});
    void addChannelMenu(QWidget* window);
    void addSeparator();

    Workspace& workspace_;
    QList<QAction*> all_;
    QAction* cutAgain_;
};

} // namespace smalti
