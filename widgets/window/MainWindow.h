#pragma once

#include "widgets/window/Panels.h"

#include <QMainWindow>

class QStackedWidget;

namespace smalti {

class DockLayout;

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
    void addTransport();
    void playOrStop();

    void showOpenState();

    Workspace& workspace_;
    CorpusFiles* files_;
    Menus* menus_;
    Panels panels_;
    QStackedWidget* pages_;

    QToolBar* transport_ = nullptr;
    QToolBar* tabs_;
    DockLayout* docks_ = nullptr;
    bool mayClose_ = false; ///< no work is unfinished, or the user has let it go
};

} // namespace smalti
