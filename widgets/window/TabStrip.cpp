#include "widgets/window/TabStrip.h"

#include "widgets/tools/common/ToolPanel.h"

#include <QDropEvent>

namespace smalti {

TabStrip::TabStrip(PanelTabs& pages, const std::map<int, QString>& captions) : pages_(pages) {
    setObjectName("tabStrip");
    setAccessibleName(tr("Bottom Panels"));
    setDrawBase(false);
    setExpanding(false);
    setChangeCurrentOnDrag(true);
    setAcceptDrops(true);
    pages.tabBar()->hide();
    pages.setFocusProxy(nullptr); // or Tab would stick at the hidden bar
    pages.setFocusPolicy(Qt::NoFocus);
    for (int page = 0; page < pages.count(); ++page) {
        if (captions.contains(page)) {
            setTabEnabled(addTab(captions.at(page).toUpper()), false);
        }
        setTabData(addTab(pages.tabText(page)), page);
    }

    const auto follow = [this] {
        for (int tab = 0; tab < count(); ++tab) {
            if (pageOf(tab) == pages_.currentWidget()) {
                setCurrentIndex(tab);
            }
        }
    };
    follow();
    connect(&pages, &QTabWidget::currentChanged, this, follow);
    connect(this, &QTabBar::currentChanged, &pages, [this](int tab) { pages_.setCurrentWidget(pageOf(tab)); });
    connect(this, &QTabBar::tabBarClicked, &pages, [this] { pages_.parentWidget()->show(); });
}

QWidget* TabStrip::pageOf(int tab) const {
    return tabData(tab).isValid() ? pages_.widget(tabData(tab).toInt()) : nullptr;
}

bool TabStrip::event(QEvent* event) {
    if (event->type() != QEvent::DragMove && event->type() != QEvent::Drop) {
        return QTabBar::event(event);
    }
    auto* drop = static_cast<QDropEvent*>(event);
    auto* tool = qobject_cast<ToolPanel*>(pageOf(tabAt(drop->position().toPoint())));
    if (tool == nullptr || !tool->wants(*drop->mimeData())) {
        return QTabBar::event(event);
    }
    if (event->type() == QEvent::Drop) {
        pages_.bring(tool);
        tool->take(*drop->mimeData());
    } else {
        QTabBar::event(event); // which opens the tab after a moment
    }
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    return true;
}

} // namespace smalti
