#include "widgets/window/PanelTabs.h"

#include "widgets/kit/timeline/TimelineView.h"
#include "widgets/tools/common/ToolPanel.h"

#include <QCborArray>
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

void PanelTabs::keepView(ViewMemory& view, const QString& key) {
    // By class, which stays the same whatever the language and the order of the tabs.
    const auto nameOf = [](const QWidget* page) { return QString(page->metaObject()->className()); };
    view.keep(
        key, this, [this, nameOf] { return nameOf(currentWidget()); },
        [this, nameOf](const QCborValue& saved) {
            for (int tab = 0; tab < count(); ++tab) {
                if (nameOf(widget(tab)) == saved.toString()) {
                    setCurrentIndex(tab);
                }
            }
        });
    for (TimelineView* timeline : findChildren<TimelineView*>()) {
        const auto get = [timeline] {
            const TimelineView::Zoom zoom = timeline->zoomState();
            return QCborArray{zoom.length, zoom.shown.onset, zoom.shown.duration};
        };
        view.keep("zoom/" + nameOf(timeline), timeline, get, [timeline](const QCborValue& saved) {
            timeline->restoreZoom({saved[0].toDouble(), {saved[1].toDouble(), saved[2].toDouble()}});
        });
    }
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
