#pragma once

#include "widgets/session/Workspace.h"

#include <QWidget>

class QComboBox;
class QMenu;

namespace smalti {

class MatchList;
class TagMenu;

/// The suggested tags as a list to listen through. Each Yes or No moves on to the next, and plays it.
class SuggestionsPanel : public QWidget {
    Q_OBJECT

public:
    /// `unitMenu` opens on a right click.
    SuggestionsPanel(Workspace& workspace, const TagMenu& tagMenu, QMenu* unitMenu);

    /// Takes the keyboard. For one tag alone it lists the most certain first, as the most alike.
    void begin();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeHeader();

    void listTags();
    void listSuggestions();

    Workspace& workspace_;
    MatchList* list_;
    QComboBox* tag_;
    QAction* surestFirst_ = nullptr;
    QAction* acceptAll_ = nullptr;
    std::optional<int> place_; ///< of the row that was last picked, while the selection is still that one
};

} // namespace smalti
