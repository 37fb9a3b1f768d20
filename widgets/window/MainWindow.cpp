#include "widgets/window/MainWindow.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/session/DragData.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/perform/ClockBar.h"
#include "widgets/views/common/Transport.h"
#include "widgets/views/map/MapPanel.h"
#include "widgets/views/sounds/SoundsPanel.h"
#include "widgets/window/DockLayout.h"
#include "widgets/window/FilterBar.h"
#include "widgets/window/KeyboardFocus.h"
#include "widgets/window/Leaving.h"
#include "widgets/window/Menus.h"
#include "widgets/window/NoticeBar.h"
#include "widgets/window/StatusBar.h"
#include "widgets/window/WelcomePage.h"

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
      panels_(workspace, *files_, *menus_, this), pages_(new QStackedWidget), tabs_(new QToolBar(tr("Bottom Panels"))) {
    setAcceptDrops(true);
    setWindowIcon(svgIcon("smalti"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setStatusBar(new StatusBar(workspace));
    pages_->addWidget(new WelcomePage(*files_));
    pages_->addWidget(panels_.map);
    setCentralWidget(new QWidget);
    makeColumn(centralWidget())->addWidget(pages_);
    new NoticeBar(workspace.notices, centralWidget());
    menus_->view()->addSeparator();
    addTransport();
    tabs_->setObjectName("tabs");
    tabs_->setMovable(false);
    tabs_->addWidget(panels_.timelineTabs);
    addToolBar(Qt::BottomToolBarArea, tabs_);
    docks_ = new DockLayout(*this, panels_, menus_->view());
    connect(panels_.timelines, &QTabWidget::currentChanged, this, [this] { workspace_.notices.moveOn(); });
    new KeyboardFocus(this);

    resize((screen()->availableSize() * 0.85).expandedTo({1280, 720}).boundedTo({1600, 1000}));
    restoreGeometry(QSettings().value("window/geometry").toByteArray());
    showOpenState();
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.opened) {
            showOpenState();
        }
    });
}

void MainWindow::addTransport() {
    transport_ = addToolBar(tr("Transport"));
    transport_->setObjectName("transport");
    transport_->setMovable(false);
    transport_->setIconSize({18, 18});
    transport_->addActions(menus_->historyActions());
    transport_->addSeparator();
    QAction* play = makeAction(this, tr("Play or Stop"), "play", [this] { playOrStop(); }, Qt::Key_Space);
    play->setCheckable(true);
    const auto showPlaying = [this, play] {
        play->setChecked(workspace_.audition.playing() || workspace_.performance.playing());
    };
    connect(&workspace_.audition, &Audition::advanced, play, showPlaying);
    connect(play, &QAction::triggered, play, showPlaying);
    connect(&workspace_.performance, &Performance::changed, play, showPlaying);
    transport_->addAction(play);
    transport_->addAction(makeAction(this, tr("Stop"), "stop", [this] { workspace_.audition.stop(); }, Qt::Key_Escape));
    transport_->addWidget(makeVolumeSlider(workspace_));
    transport_->addWidget(makeOutputMeter(workspace_));

    auto* filter = new FilterBar(workspace_);
    transport_->addWidget(filter);
    transport_->addWidget(new ClockBar(workspace_));
    connect(filter, &FilterBar::finished, panels_.map, qOverload<>(&QWidget::setFocus));
    connect(filter, &FilterBar::listWanted, panels_.sounds, &SoundsPanel::goToFirstSound);
    menus_->addFindActions(
        {makeAction(this, tr("&Find"), "filter", [filter] { filter->takeFocus(); }, QKeySequence::Find)});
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

void MainWindow::showOpenState() {
    const bool open = workspace_.document.isOpen();
    setWindowTitle(open ? pathText(workspace_.document.path().stem()).replace("[*]", "[*][*]") + " – Smalti"
                        : "Smalti");
    pages_->setCurrentIndex(open ? 1 : 0);
    const QSizePolicy::Policy welcome =
        open ? QSizePolicy::Ignored : QSizePolicy::Preferred; // it needs no room while hidden
    pages_->widget(0)->setSizePolicy(welcome, welcome);
    docks_->setShown(open);
    transport_->setVisible(open);
    tabs_->setVisible(open);
    if (open) {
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
    QSettings().setValue("window/geometry", saveGeometry());
    docks_->remember();
    event->accept();
}

} // namespace smalti
