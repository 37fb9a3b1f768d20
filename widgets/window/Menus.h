#pragma once

#include "widgets/window/CorpusFiles.h"

class QMenu;
class QMenuBar;

namespace smalti {

class TagMenu;

/// The menu bar, with the commands that belong to no panel. The window adds the panels' own.
class Menus : public QObject {
    Q_OBJECT

public:
    Menus(Workspace& workspace, CorpusFiles& files, QMenuBar* bar);

    [[nodiscard]] QMenu* imports() const { return imports_; }
    [[nodiscard]] QMenu* exports() const { return exports_; }
    /// Puts them in the Edit menu and in units().
    void addUnitActions(const QList<QAction*>& actions);
    /// Puts them in the Edit menu, before the settings.
    void addFindActions(const QList<QAction*>& actions);
    [[nodiscard]] QMenu* corpus() const { return corpus_; }
    [[nodiscard]] QMenu* make() const { return make_; }
    [[nodiscard]] QMenu* view() const { return view_; }
    [[nodiscard]] TagMenu* tags() const { return tags_; }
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
    TagMenu* tags_ = nullptr;
    QMenu* imports_ = nullptr;
    QMenu* exports_ = nullptr;
    QAction* unitActionsEnd_ = nullptr;
    QAction* findActionsEnd_ = nullptr;
    QList<QAction*> addActions_;
    QList<QAction*> historyActions_;
};

} // namespace smalti
