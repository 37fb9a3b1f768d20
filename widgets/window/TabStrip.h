#pragma once

#include "widgets/window/PanelTabs.h"

#include <QTabBar>
#include <map>

namespace smalti {

/// The bottom panels' tabs, in named groups. They lie along the foot of the window and not on the panels, so that they
/// stay where they are when the panels change their size. What is dropped on a tool's tab goes to that tool.
class TabStrip : public QTabBar {
    Q_OBJECT
public:
    /// `captions` gives the index of each group's first page.
    TabStrip(PanelTabs& pages, const std::map<int, QString>& captions);

protected:
    bool event(QEvent* event) override;

private:
    /// Null for a caption.
    [[nodiscard]] QWidget* pageOf(int tab) const;

    PanelTabs& pages_;
};

} // namespace smalti
