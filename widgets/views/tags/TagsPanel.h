#pragma once

#include "widgets/kit/controls/HintedList.h"
#include "widgets/session/Workspace.h"
#include "widgets/views/tags/TagField.h"

#include <QTreeWidget>

namespace smalti {

/// The corpus's tags with their counts, where they are named, coloured and used.
class TagsPanel : public QWidget {
    Q_OBJECT

public:
    explicit TagsPanel(Workspace& workspace);

    void askForName() { field_->setFocus(); }

signals:
    /// The user wants to see the list of suggested tags.
    void suggestionsWanted();

private:
    /// With TagId::None, of every tag.
    void askForSuggestions(TagId tag);
    void rebuild();
    /// Ticks the tags that the selection has.
    void showSelection();

    QAction* addTagAction(const QString& text, const QString& icon, const std::function<void(const Tag&)>& act);
    void addTag();
    void define(const QString& step, const Tag& tag);
    void chooseColour(const Tag& tag);

    void filterBy(const Tag& tag, const QString& relation);

    Workspace& workspace_;
    HintedList<QTreeWidget>* list_;
    TagField* field_;
};

} // namespace smalti
