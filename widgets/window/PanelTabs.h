#pragma once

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

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace smalti
