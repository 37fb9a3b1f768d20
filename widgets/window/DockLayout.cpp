#include "widgets/window/DockLayout.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/views/matches/MatchesPanel.h"
#include "widgets/views/sounds/SoundsPanel.h"

#include <QDockWidget>
#include <QLayout>
#include <QMenu>
#include <QResizeEvent>
#include <QSettings>

namespace smalti {
namespace {

constexpr std::array<const char*, 2> kHeightKeys{"window/narrowHeight", "window/wideHeight"};

/// For the docks at the left and at the right of a window that is so wide.
std::array<int, 2> usualSideWidths(int windowWidth) {
    const int left = std::clamp(windowWidth / 5, 220, 320);
    return {left, left + 15};
}

} // namespace

DockLayout::DockLayout(QMainWindow& window, const Panels& panels, QMenu* menu)
    : QObject(&window), window_(window), bottomTabs_(*panels.timelines) {
    addDock("sounds", tr("Sounds"), panels.sounds, Qt::LeftDockWidgetArea, menu);
    addDock("tags", tr("Tags, Groups and Pieces"), panels.labels, Qt::LeftDockWidgetArea, menu)
        ->setTitleBarWidget(new QWidget);
    addDock("inspector", tr("Inspector"), panels.inspector, Qt::RightDockWidgetArea, menu);
    addDock("matches", tr("Matches and Suggestions"), panels.findings, Qt::RightDockWidgetArea, menu)
        ->setTitleBarWidget(new QWidget);
    addDock("timelines", tr("Bottom Panels"), panels.timelines, Qt::BottomDockWidgetArea, menu)
        ->setTitleBarWidget(new QWidget);
    menu->addAction(makeAction(this, tr("&Reset Panels"), {}, [this] { reset(); }));

    window.installEventFilter(this);

    const QSettings settings;
    fresh_ = window.saveState();
    layout_ = settings.value("window/layout").toByteArray();
    std::ranges::transform(kHeightKeys, heights_.begin(), [&](const char* key) { return settings.value(key).toInt(); });
    connect(panels.timelines, &QTabWidget::currentChanged, this, [this](int page) {
        if (shown_ && wide_ != (page != 0)) {
            noteHeight();
            fitBottom();
        }
    });
}

QDockWidget* DockLayout::addDock(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area,
                                 QMenu* menu) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetClosable);
    dock->setWidget(panel);
    window_.addDockWidget(area, dock);
    menu->addAction(dock->toggleViewAction());
    docks_ << dock;
    return dock;
}

void DockLayout::setShown(bool shown) {
    if (shown_) {
        noteHeight();
        layout_ = window_.saveState();
    }
    shown_ = shown;
    for (QDockWidget* dock : docks_) {
        dock->setVisible(shown);
        dock->toggleViewAction()->setEnabled(shown);
    }
    if (shown) {
        window_.restoreState(layout_) ? fitBottom() : reset();
    }
}

void DockLayout::reset() {
    if (!shown_) {
        return;
    }
    window_.restoreState(fresh_);
    heights_ = {};
    fitBottom();
    const auto [left, right] = usualSideWidths(window_.width());
    window_.resizeDocks(docks_.mid(0, 4), {left, left, right, right}, Qt::Horizontal);
    const int height = window_.height() * (wide_ ? 3 : 5) / 6;
    window_.resizeDocks(docks_.mid(0, 4), {height * 7 / 10, height * 3 / 10, height * 7 / 20, height * 13 / 20},
                        Qt::Vertical);
}

bool DockLayout::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && shown_) {
        followWidth(static_cast<QResizeEvent*>(event)->oldSize().width());
    }
    return false;
}

void DockLayout::followWidth(int before) {
    const std::array<int, 2> was = usualSideWidths(before);
    const std::array<int, 2> wanted = usualSideWidths(window_.width());
    if (before <= 0 || was == wanted) {
        return;
    }
    for (std::size_t side = 0; side < 2; ++side) {
        const QList<QDockWidget*> pair = docks_.mid(2 * static_cast<qsizetype>(side), 2);
        const int least = std::max(pair[0]->minimumSizeHint().width(), pair[1]->minimumSizeHint().width());
        const int width = pair[0]->width();
        const int usual = std::max(least, was.at(side));
        const bool isSqueezed = width < usual && width > wanted.at(side); // by this very resize
        if (pair[0]->isVisible() && (width == usual || isSqueezed)) {
            window_.resizeDocks(pair, {wanted.at(side), wanted.at(side)}, Qt::Horizontal);
        }
    }
    window_.layout()->activate(); // now, so that the next step of a resize finds the new widths
}

void DockLayout::noteHeight() {
    if (docks_.back()->isVisible()) {
        heights_.at(wide_ ? 1 : 0) = docks_.back()->height();
    }
}

void DockLayout::fitBottom() {
    wide_ = bottomTabs_.currentIndex() != 0;
    window_.setCorner(Qt::BottomLeftCorner, wide_ ? Qt::BottomDockWidgetArea : Qt::LeftDockWidgetArea);
    window_.setCorner(Qt::BottomRightCorner, wide_ ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea);
    // All the wide panels have one height, with room for any tool.
    const int usual =
        wide_ ? std::clamp(window_.height() * 2 / 5 - 28, 245, 380) : std::clamp(window_.height() / 5, 130, 220);
    const int known = heights_.at(wide_ ? 1 : 0);
    window_.resizeDocks({docks_.back()}, {known > 0 ? known : usual}, Qt::Vertical);
}

void DockLayout::remember() {
    noteHeight();
    QSettings settings;
    settings.setValue("window/layout", shown_ ? window_.saveState() : layout_);
    for (std::size_t i = 0; i < heights_.size(); ++i) {
        settings.setValue(kHeightKeys.at(i), heights_.at(i));
    }
}

} // namespace smalti
