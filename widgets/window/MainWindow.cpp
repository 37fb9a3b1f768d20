#include "widgets/window/MainWindow.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/session/DragData.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/views/common/Transport.h"
#include "widgets/views/map/MapPanel.h"
#include "widgets/views/matches/MatchesPanel.h"
#include "widgets/window/FilterBar.h"
#include "widgets/window/KeyboardFocus.h"
#include "widgets/window/Leaving.h"
#include "widgets/window/Menus.h"
#include "widgets/window/NoticeBar.h"
#include "widgets/window/StatusBar.h"
#include "widgets/window/WelcomePage.h"

#include <QDockWidget>
#include <QDropEvent>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QTabWidget>
#include <QToolBar>

namespace smalti {

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), files_(new CorpusFiles(workspace, this)), menus_(new Menus(workspace, *files_, menuBar())),
      panels_(workspace, *files_, *menus_, this), pages_(new QStackedWidget) {
    setAcceptDrops(true);
    setWindowIcon(svgIcon("smalti"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setStatusBar(new StatusBar(workspace));
    pages_->addWidget(new WelcomePage(*files_));
    pages_->addWidget(panels_.map);
    setCentralWidget(new QWidget);
    QVBoxLayout* centre = makeColumn(centralWidget());
    centre->addWidget(new NoticeBar(workspace.notices));
    centre->addWidget(pages_, 1);
    menus_->view()->addSeparator();
    addDocks();
    addTransport();
    new KeyboardFocus(this);

    resize((screen()->availableSize() * 0.85).expandedTo({1280, 720}).boundedTo({1600, 1000}));
    const QSettings settings;
    restoreGeometry(settings.value("window/geometry").toByteArray());
    freshLayout_ = saveState();
    layout_ = settings.value("window/layout").toByteArray();
    showOpenState();
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.opened) {
            showOpenState();
        }
    });
}

void MainWindow::addDocks() {
    addDock("sounds", tr("Sounds"), panels_.sounds, Qt::LeftDockWidgetArea);
    addDock("tags", tr("Tags, Groups and Pieces"), panels_.labels, Qt::LeftDockWidgetArea)
        ->setTitleBarWidget(new QWidget);
    addDock("inspector", tr("Inspector"), panels_.inspector, Qt::RightDockWidgetArea);
    addDock("matches", tr("Matches"), panels_.matches, Qt::RightDockWidgetArea);
    QDockWidget* bottom = addDock("timelines", tr("Bottom Panels"), panels_.timelines, Qt::BottomDockWidgetArea);
    bottom->setTitleBarWidget(new QWidget);
    connect(panels_.timelines, &QTabWidget::currentChanged, this, [this] { workspace_.notices.moveOn(); });
    menus_->view()->addAction(makeAction(this, tr("&Reset Layout"), {}, [this] { resetLayout(); }));
}

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetClosable);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    menus_->view()->addAction(dock->toggleViewAction());
    docks_ << dock;
    return dock;
}

void MainWindow::addTransport() {
    transport_ = addToolBar(tr("Transport"));
    transport_->setObjectName("transport");
    transport_->setMovable(false);
    transport_->setIconSize({18, 18});
    transport_->addActions(menus_->historyActions());
    transport_->addSeparator();
    QAction* play = makeAction(
        this, tr("Play or Stop"), "play", [this] { playOrStop(); }, Qt::Key_Space);
    play->setCheckable(true);
    const auto showPlaying = [this, play] {
        play->setChecked(workspace_.audition.playing() || workspace_.performance.playing());
    };
    connect(&workspace_.audition, &Audition::advanced, play, showPlaying);
    connect(play, &QAction::triggered, play, showPlaying);
    connect(&workspace_.performance, &Performance::changed, play, showPlaying);
    transport_->addAction(play);
    transport_->addAction(makeAction(
        this, tr("Stop"), "stop", [this] { workspace_.audition.stop(); }, Qt::Key_Escape));
    transport_->addWidget(makeVolumeSlider(workspace_));
    transport_->addWidget(makeOutputMeter(workspace_));

    auto* filter = new FilterBar(workspace_);
    transport_->addWidget(filter);
    connect(filter, &FilterBar::finished, panels_.map, qOverload<>(&QWidget::setFocus));
    menus_->edit()->addAction(makeAction(
        this, tr("&Filter"), "filter", [filter] { filter->takeFocus(); }, QKeySequence::Find));
}

void MainWindow::playOrStop() {
    const Selection& selection = workspace_.selection;
    Audition& audition = workspace_.audition;
    if (audition.playing() || workspace_.performance.playing()) {
        audition.stop();
    } else if (panels_.shownTool() != nullptr && panels_.shownTool()->playResult()) {
        return;
    } else if (const std::optional<UnitId> unit = selection.currentUnit()) {
        audition.playUnit(*unit);
    } else if (const std::optional<NodeId> node = selection.currentNode()) {
        audition.playNode(*node);
    }
}

void MainWindow::resetLayout() {
    if (docksShown_) {
        restoreState(freshLayout_);
        resizeDocks(docks_.mid(0, 4), {240, 240, 270, 270}, Qt::Horizontal);
        // The tabs have room for any tool from the start, so that choosing one does not move them.
        const int bottom = std::clamp(height() * 2 / 5, 270, 380);
        const int above = height() - bottom;
        resizeDocks(docks_, {above * 3 / 5, above * 2 / 5, above * 5 / 9, above * 4 / 9, bottom}, Qt::Vertical);
    }
}

void MainWindow::showOpenState() {
    const bool open = workspace_.document.isOpen();
    setWindowTitle(open ? pathText(workspace_.document.path().stem()).replace("[*]", "[*][*]") + " – Smalti"
                        : "Smalti");
    pages_->setCurrentIndex(open ? 1 : 0);
    if (docksShown_) {
        layout_ = saveState();
    }
    docksShown_ = open;
    for (QDockWidget* dock : docks_) {
        dock->setVisible(open);
        dock->toggleViewAction()->setEnabled(open);
    }
    transport_->setVisible(open);
    if (open) {
        if (!restoreState(layout_)) {
            resetLayout();
        }
        panels_.map->setFocus();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!draggedPaths(event->mimeData()).empty()) {
        event->setDropAction(Qt::CopyAction); // never a move, after which the file manager would delete the sounds
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_->take(draggedPaths(event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayClose_) {
        leaveWhenFinished(workspace_, this, tr("&Quit Anyway"), [this] {
            mayClose_ = true;
            QTimer::singleShot(0, this, &QWidget::close); // for when that comes after this event
        });
    }
    if (!mayClose_) {
        event->ignore();
        return;
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/layout", docksShown_ ? saveState() : layout_);
    event->accept();
}

} // namespace smalti
