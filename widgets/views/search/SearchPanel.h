#pragma once

#include "widgets/kit/controls/HintedList.h"
#include "widgets/session/Workspace.h"

class QComboBox;

namespace smalti {

class StageForm;

/// Edits the search's stages, and shows how many candidates survive each stage. The results are the Matches.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    explicit SearchPanel(Workspace& workspace);

private:
    QLayout* makeControls();
    QToolButton* makeAddButton();
    [[nodiscard]] int currentStage() const;
    /// `change` is given the stages and the current stage's index, and returns the index to be current next.
    void editStages(const std::function<int(Search&, int)>& change);
    void showSettings();
    void showCounts();
    void askToSave();

    Workspace& workspace_;
    QComboBox* presets_;
    QComboBox* aims_;
    HintedList<QTreeWidget>* stages_;
    StageForm* form_;
    QLabel* remark_;
};

} // namespace smalti
