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

    /// On the selection's suggested tags.
    [[nodiscard]] QAction* acceptAction() const { return accept_; }
    [[nodiscard]] QAction* rejectAction() const { return reject_; }

signals:
    /// The user wants to type a tag's name.
    void nameWanted();
    /// The user wants to see the list of suggested tags.
    void suggestionsWanted();

private:
    void rebuild();
    QAction* addTagAction(TagId tag);

    Workspace& workspace_;
    QAction* accept_ = nullptr;
    QAction* reject_ = nullptr;
    std::map<TagId, QAction*> actions_;
};

} // namespace smalti
