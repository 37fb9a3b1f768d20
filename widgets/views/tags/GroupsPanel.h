#pragma once

#include "widgets/kit/controls/HintedList.h"
#include "widgets/session/Workspace.h"

#include <QTreeWidget>

namespace smalti {

/// The corpus's named groups. They are tags without a key or a colour, for keeping a selection.
class GroupsPanel : public QWidget {
    Q_OBJECT

public:
    explicit GroupsPanel(Workspace& workspace);

    /// Makes a group of the selection, or of all that the filter shows if nothing is selected.
    [[nodiscard]] QAction* newAction() const { return new_; }

signals:
    void attentionWanted();

private:
    void rebuild();
    void addGroup();
    QAction* addGroupAction(const QString& text, const QString& icon,
                            const std::function<void(const std::string&)>& act);
    void edit(const QString& step, const std::function<Edit()>& make);

    Workspace& workspace_;
    HintedList<QTreeWidget>* list_;
    QAction* new_;
};

} // namespace smalti
