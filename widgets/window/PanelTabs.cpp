#include "widgets/window/PanelTabs.h"

#include "widgets/kit/timeline/TimelineView.h"

#include <QCborArray>
#include <QTabBar>

namespace smalti {

PanelTabs::PanelTabs() {
    setDocumentMode(true);
    tabBar()->setDrawBase(false);
    connect(this, &QTabWidget::currentChanged, this, &PanelTabs::ignoreHiddenPages);
}

void PanelTabs::tabInserted(int /*index*/) {
    ignoreHiddenPages();
}

void PanelTabs::ignoreHiddenPages() {
    for (int tab = 0; tab < count(); ++tab) {
        const QSizePolicy::Policy policy = tab == currentIndex() ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        widget(tab)->setSizePolicy(policy, policy);
    }
}

void PanelTabs::bring(QWidget* page) {
    parentWidget()->show();
    setCurrentWidget(page);
    if (auto* timeline = page->findChild<TimelineView*>()) {
        timeline->setFocus();
    }
}

void PanelTabs::step(int steps) {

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

} // namespace smalti
