#pragma once

#include "core/corpus/edits/TreeEdits.h"
#include "widgets/session/Workspace.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace smalti {

class EffectForm;
class EffectList;
class Preview;

/// Chooses a set of transpositions and effects for all the selected sounds at once.
class VariantsDialog : public QDialog {
    Q_OBJECT

public:
    VariantsDialog(Workspace& workspace, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeTranspositions();
    QLayout* makeEffects();
    /// Throws an Error if the typed transpositions cannot be read.
    [[nodiscard]] Variants chosen() const;
    void showEffect();
    void listen();
    void showCount();

    Workspace& workspace_;
    std::vector<NodeId> nodes_;
    std::map<int, QCheckBox*> intervals_;
    QLineEdit* others_;
    QLineEdit* search_;
    EffectList* effects_;
    std::map<std::string, EffectStep> steps_; ///< of the effects that have been looked at
    QLabel* help_;
    EffectForm* form_;
    QPushButton* listening_;
    QCheckBox* afresh_;
    QLabel* count_;
    QPushButton* add_ = nullptr;
    Preview* preview_;
};

} // namespace smalti
