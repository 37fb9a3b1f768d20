#pragma once

#include "widgets/session/ViewMemory.h"

#include <QTabWidget>

namespace smalti {

/// A row of tabs. What is dropped on a tool's tab goes to that tool.
class PanelTabs : public QTabWidget {
    Q_OBJECT

public:
    PanelTabs();

    /// Shows a tab and the dock that holds it, and gives the keyboard to its timeline.
    void bring(QWidget* page);
    /// Goes on by `steps` tabs, round the ends.
    void step(int steps);
    /// Has the current tab remembered, and the zoom of each tab's timeline. Call it once all tabs are there.
    void keepView(ViewMemory& view, const QString& key);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace smalti
