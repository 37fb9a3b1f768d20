#pragma once

#include "widgets/session/ViewMemory.h"

#include <QTabWidget>

namespace smalti {

/// Panels of which one is in view. It needs only as much room as that one does.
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
    void tabInserted(int index) override;

private:
    void ignoreHiddenPages();
};

} // namespace smalti
