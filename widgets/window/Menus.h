#pragma once

#include "window/CorpusFiles.h"

class QMenu;
class QMenuBar;

namespace smalti {

/// The menu bar, with the commands that belong to no panel. The window adds the panels' own.
class Menus : public QObject {
    Q_OBJECT

public:
    Menus(Workspace& workspace, CorpusFiles& files, QMenuBar* bar);

    /// Puts an export into the File menu.
    void addExport(QAction* action);
    [[nodiscard]] QMenu* edit() const { return edit_; }
    [[nodiscard]] QMenu* corpus() const { return corpus_; }
    [[nodiscard]] QMenu* make() const { return make_; }
    [[nodiscard]] QMenu* view() const { return view_; }
    /// For a right click on units, in any view.
    [[nodiscard]] QMenu* units() const { return units_; }

    [[nodiscard]] const QList<QAction*>& addActions() const { return addActions_; }
    [[nodiscard]] const QList<QAction*>& historyActions() const { return historyActions_; }

private:
    void fillFile(QMenu* menu);
    void fillEdit();
    void fillView();
    void fillHelp(QMenu* menu);
    QAction* needingCorpus(QAction* action);

    Workspace& workspace_;
    CorpusFiles& files_;
    QMenu* file_;
    QMenu* edit_;
    QMenu* corpus_;
    QMenu* make_;
    QMenu* view_;
    QMenu* units_;
    QAction* exportsEnd_ = nullptr;
    QList<QAction*> addActions_;
    QList<QAction*> historyActions_;
};

} // namespace smalti
