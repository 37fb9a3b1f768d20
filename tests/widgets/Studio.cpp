#include "tests/widgets/Studio.h"

#include "widgets/session/DragData.h"
#include "widgets/views/sounds/OpenRows.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QStandardPaths>
#include <QStatusBar>
#include <QTabBar>
#include <QToolButton>
#include <QTreeWidget>

namespace smalti::test {
namespace {

/// Through the window, so that the event finds its widget, and moves the focus, as a user's would.
QPoint inWindow(QWidget& widget, QPointF at) {
    return widget.mapTo(widget.window(), at.toPoint());
}

} // namespace

Studio::Studio() {
    QObject::connect(&workspace.notices, &Notices::posted, &window,
                     [this](const Notice& notice) { notices_ << notice.text << notice.details; });
    workspace.device.player().start(kRate);
    window.resize(1280, 720);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        throw Error("the window did not become active");
    }
}

void Studio::settle() {
    constexpr int kPatienceMs = 60'000;
    constexpr int kLeastSteps = 5; // for the work that a timer has yet to start
    const QDeadlineTimer patience(kPatienceMs);
    for (int round = 0; round < 2; ++round) {
        // A millisecond at a time, since a longer wait sleeps, and a benchmark would take that for a stall.
        for (int step = 0; step < kLeastSteps || !workspace.jobs.idle() || workspace.device.player().isReading();
             ++step) {
            if (patience.hasExpired()) {
                throw Error("a job did not finish");
            }
            QTest::qWait(1);
        }
    }
}

void Studio::dropOnWindow(const std::vector<fs::path>& paths) {
    drop(*window.statusBar(), paths);
}

void Studio::drop(QWidget& widget, const std::vector<fs::path>& paths) {
    QMimeData data;
    data.setUrls(fileUrls(paths));
    drop(widget, data, widget.rect().center());
}

void Studio::drop(QWidget& widget, const QMimeData& data, QPoint at) {
    const Qt::DropActions actions = Qt::CopyAction | Qt::MoveAction;
    QDragEnterEvent enter(inWindow(widget, at), actions, &data, Qt::LeftButton, {});
    QDragMoveEvent hover(inWindow(widget, at), actions, &data, Qt::LeftButton, {});
    QDropEvent dropped(inWindow(widget, at), actions, &data, Qt::LeftButton, {});
    for (QEvent* event : std::initializer_list<QEvent*>{&enter, &hover, &dropped}) {
        QCoreApplication::sendEvent(window.windowHandle(), event);
    }
    settle();
}

void Studio::press(QWidget& widget, QPointF at, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    QTest::mousePress(widget.window()->windowHandle(), button, modifiers, inWindow(widget, at));
}

void Studio::move(QWidget& widget, QPointF to, Qt::KeyboardModifiers modifiers) {
    QTest::mouseEvent(QTest::MouseMove, widget.window()->windowHandle(), Qt::NoButton, modifiers, inWindow(widget, to));
}

void Studio::release(QWidget& widget, QPointF at, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    QTest::mouseRelease(widget.window()->windowHandle(), button, modifiers, inWindow(widget, at));
}

void Studio::click(QWidget& widget, QPointF at, Qt::KeyboardModifiers modifiers) {
    drag(widget, {at}, modifiers);
}

void Studio::drag(QWidget& widget, const QList<QPointF>& path, Qt::KeyboardModifiers modifiers,
                  Qt::MouseButton button) {
    move(widget, path.front());
    press(widget, path.front(), modifiers, button);
    for (const QPointF point : path.mid(1)) {
        move(widget, point, modifiers);
    }
    release(widget, path.back(), modifiers, button);
    settle();
}

void Studio::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window.windowHandle(), key, modifiers);
    settle();
}

void Studio::typeFilter(const QString& filter) {
    key(Qt::Key_F, Qt::ControlModifier);
    if (filter.isEmpty()) {
        key(Qt::Key_Backspace);
    }
    type(filter);
    key(Qt::Key_Return);
}

void Studio::type(const QString& letters) {
    for (const QChar letter : letters) {
        QTest::keyClick(window.windowHandle(), letter.toLatin1());
    }
    settle();
}

QModelIndex Studio::soundRow(const QString& name) {
    for (const QModelIndex& row : find<OpenRows>().rowsInSight()) {
        if (row.data().toString() == name) {
            find<QTreeView>("Sounds").scrollTo(row);
            return row;
        }
    }
    throw Error("no row of the Sounds list is called " + name.toStdString());
}

void Studio::clickSound(const QString& name) {
    const auto& tree = find<QTreeView>("Sounds");
    click(*tree.viewport(), tree.visualRect(soundRow(name)).center());
}

QStringList Studio::soundRows() {
    QStringList names;
    for (const QModelIndex& row : find<OpenRows>().rowsInSight()) {
        names << row.data().toString();
    }
    return names;
}

void Studio::clickMatch(int row, Qt::KeyboardModifiers modifiers) {
    const auto& list = find<QTreeWidget>("Matches");
    click(*list.viewport(), list.visualItemRect(list.topLevelItem(row)).center(), modifiers);
}

QString Studio::fact(const QString& name) {
    const QList<QTreeWidgetItem*> rows = find<QTreeWidget>("Inspector").findItems(name, Qt::MatchExactly);
    return rows.isEmpty() ? QString() : rows.front()->text(1);
}

void Studio::choose(const QString& label) {
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().remove('&') == label) {
            click(*button, button->rect().center());
            return;
        }
    }
    for (QAction* action : window.findChildren<QAction*>()) {
        if (action->isEnabled() && action->text().remove('&') == label) {
            action->trigger();
            settle();
            return;
        }
    }
    throw Error("nothing can be chosen that is called " + label.toStdString());
}

void Studio::chooseIn(const QString& menu, const QString& label) {
    for (QMenu* each : window.findChildren<QMenu*>()) {
        const bool named = each->title().remove('&') == menu ||
                           std::ranges::any_of(window.findChildren<QToolButton*>(), [&](const QToolButton* button) {
                               return button->menu() == each && button->accessibleName() == menu;
                           });
        if (!named) {
            continue;
        }
        emit each->aboutToShow();
        for (QAction* action : each->actions()) {
            if (action->isEnabled() && action->text().remove('&').contains(label)) {
                action->trigger();
                settle();
                return;
            }
        }
    }
    throw Error("the menu " + menu.toStdString() + " has no entry " + label.toStdString());
}

ToolSession& Studio::session(const QString& tab) {
    for (const ToolPanel* tool : window.findChildren<ToolPanel*>()) {
        if (tool->name() == tab) {
            return tool->session();
        }
    }
    throw Error("no tool is called " + tab.toStdString());
}

void Studio::showTab(const QString& title) {
    for (QTabBar* bar : window.findChildren<QTabBar*>()) {
        for (int tab = 0; tab < bar->count(); ++tab) {
            if (bar->isVisible() && bar->tabText(tab) == title) {
                click(*bar, bar->tabRect(tab).center());
                return;
            }
        }
    }
    throw Error("no tab is called " + title.toStdString());
}

void Studio::answerFileDialog(const fs::path& path) {
    auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr) {
        throw Error("no file dialog is open");
    }
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
    name->setText(pathText(path));
    QTest::keyClick(name, Qt::Key_Return);
    settle();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        throw Error("the file dialog did not close");
    }
}

Sound Studio::hear(double seconds) {
    Samples left(toFrames(seconds, kRate));
    Samples right(left.size());
    workspace.device.player().render(left, right);
    QTest::qWait(40); // for the views to learn what sounds
    return {kRate, {left}};
}

void forgetUser() {
    QSettings().clear();
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/views").removeRecursively();
    QDir(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)).removeRecursively();
}

} // namespace smalti::test
