#pragma once

#include "widgets/window/Panels.h"

#include <QMainWindow>

class QStackedWidget;

namespace smalti {

/// Assembles the panels, and nothing more. `workspace` must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Workspace& workspace);

    [[nodiscard]] CorpusFiles& files() const { return *files_; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addDocks();
    QDockWidget* addDock(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area);

    void addTransport();
    void playOrStop();
    void resetLayout();
    void showOpenState();

    Workspace& workspace_;
    CorpusFiles* files_;
    Menus* menus_;
    Panels panels_;
    QStackedWidget* pages_;

    QList<QDockWidget*> docks_;
    QToolBar* transport_ = nullptr;
    QByteArray freshLayout_;
    QByteArray layout_; ///< the user's arrangement, kept while the welcome page hides the docks
    bool docksShown_ = false;
    bool mayClose_ = false; ///< no work is unfinished, or the user has let it go
};

} // namespace smalti
