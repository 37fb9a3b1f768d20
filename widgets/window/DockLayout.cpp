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

/// All the wide panels have one height, with room for any tool.
int usualBottomHeight(int windowHeight, bool wide) {
    return wide ? std::clamp(windowHeight * 2 / 5 - 28, 245, 380) : std::clamp(windowHeight / 5, 130, 220);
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
        followSize(static_cast<QResizeEvent*>(event)->oldSize());
    }
    return false;
}

void DockLayout::followSize(QSize before) {
    if (before.isEmpty()) {
        return;
    }
    const std::array<int, 2> was = usualSideWidths(before.width());
    const std::array<int, 2> wanted = usualSideWidths(window_.width());
    follow(docks_.mid(0, 2), Qt::Horizontal, was[0], wanted[0]);
    follow(docks_.mid(2, 2), Qt::Horizontal, was[1], wanted[1]);
    follow({docks_.back()}, Qt::Vertical, usualBottomHeight(before.height(), wide_),
           usualBottomHeight(window_.height(), wide_));
    window_.layout()->activate(); // now, so that the next step of a resize finds the new sizes
}

void DockLayout::follow(const QList<QDockWidget*>& docks, Qt::Orientation way, int was, int wanted) {
    const auto along = [way](QSize size) { return way == Qt::Horizontal ? size.width() : size.height(); };
    int usual = was;
    for (const QDockWidget* dock : docks) {
        usual = std::max(usual, along(dock->minimumSizeHint()));
    }
    const int size = along(docks.front()->size());
    const bool isSqueezed = size < usual && size > wanted; // by this very resize
    if (was != wanted && docks.front()->isVisible() && (size == usual || isSqueezed)) {
        window_.resizeDocks(docks, QList<int>(docks.size(), wanted), way);
    }
}

void DockLayout::noteHeight() {
    if (docks_.back()->isVisible()) {
        const int height = docks_.back()->height();
        heights_.at(wide_ ? 1 : 0) = height == usualBottomHeight(window_.height(), wide_) ? 0 : height;
    }
}

void DockLayout::fitBottom() {
    wide_ = bottomTabs_.currentIndex() != 0;
    window_.setCorner(Qt::BottomLeftCorner, wide_ ? Qt::BottomDockWidgetArea : Qt::LeftDockWidgetArea);
    window_.setCorner(Qt::BottomRightCorner, wide_ ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea);
    const int known = heights_.at(wide_ ? 1 : 0);
    window_.resizeDocks({docks_.back()}, {known > 0 ? known : usualBottomHeight(window_.height(), wide_)},
                        Qt::Vertical);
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
