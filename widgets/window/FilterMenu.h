#pragma once

#include "widgets/session/Workspace.h"

#include <QMenu>

namespace smalti {

/// Behind the filter field's funnel: the saved filters, tagging what is shown, and examples.
class FilterMenu : public QMenu {
    Q_OBJECT
public:
    FilterMenu(Workspace& workspace, QWidget* parent);

signals:
    void filterChosen(const QString& text);
    void fieldChosen(const QString& name);

private:
    void rebuild();
    void addSaved();
    void addExamples();
    void askToSave();

    Workspace& workspace_;
};

} // namespace smalti
