#include "widgets/window/PanelTabs.h"

#include "widgets/kit/timeline/TimelineView.h"
#include "widgets/tools/common/ToolPanel.h"

#include <QDropEvent>
#include <QTabBar>

namespace smalti {

PanelTabs::PanelTabs() {
    setDocumentMode(true);
    tabBar()->setDrawBase(false);
    tabBar()->setChangeCurrentOnDrag(true);
    tabBar()->setAcceptDrops(true);
    tabBar()->installEventFilter(this);
}

void PanelTabs::bring(QWidget* page) {
    parentWidget()->show();
    setCurrentWidget(page);
    if (auto* timeline = page->findChild<TimelineView*>()) {
        timeline->setFocus();
    }
}

void PanelTabs::step(int steps) {
    tabBar()->setFocus();
    bring(widget((currentIndex() + count() + steps) % count()));
}

bool PanelTabs::eventFilter(QObject* watched, QEvent* event) {
    if (watched != tabBar() || (event->type() != QEvent::DragMove && event->type() != QEvent::Drop)) {
        return QTabWidget::eventFilter(watched, event);
    }
    auto* drop = static_cast<QDropEvent*>(event);
    auto* tool = qobject_cast<ToolPanel*>(widget(tabBar()->tabAt(drop->position().toPoint())));
    if (tool == nullptr || !tool->wants(*drop->mimeData())) {
        return false;
    }
    if (event->type() == QEvent::Drop) {
        bring(tool);
        tool->take(*drop->mimeData());
    } else {
        watched->event(event); // which opens the tab after a moment
    }
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    return true;
}

} // namespace smalti
