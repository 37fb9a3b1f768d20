#include "widgets/window/Menus.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/views/common/TagMenu.h"
#include "widgets/window/Application.h"
#include "widgets/window/AudioSettingsDialog.h"
#include "widgets/window/HelpDialogs.h"

#include <QActionGroup>
#include <QSettings>

#include <QMenuBar>

namespace smalti {

Menus::Menus(Workspace& workspace, CorpusFiles& files, QMenuBar* bar)
    : QObject(bar), workspace_(workspace), files_(files), file_(bar->addMenu(tr("&File"))),
      edit_(bar->addMenu(tr("&Edit"))), corpus_(bar->addMenu(tr("&Corpus"))), make_(bar->addMenu(tr("&Make"))),
      view_(bar->addMenu(tr("&View"))), units_(new QMenu(bar)) {
    addActions_ = {
        makeAction(
            this, tr("Add &Files…"), "add", [this] { files_.askToAddFiles(); }, Qt::CTRL | Qt::Key_I),
        makeAction(
            this, tr("Add a F&older…"), "open", [this] { files_.askToAddFolder(); }, Qt::CTRL | Qt::SHIFT | Qt::Key_I),
        needingCorpus(makeAction(
            this, tr("Add &What Is New in the Folders"), "again", [this] { workspace_.importer.addNew(); },
            Qt::Key_F5))};
    corpus_->addActions(addActions_);

    needingCorpus(make_->menuAction());
    fillFile(file_);
    fillEdit();
    fillView();
    fillHelp(bar->addMenu(tr("&Help")));
}

void Menus::addUnitActions(const QList<QAction*>& actions) {
    edit_->insertActions(unitActionsEnd_, actions);
    units_->insertActions(unitActionsEnd_, actions);
}

void Menus::addFindActions(const QList<QAction*>& actions) {
    edit_->insertActions(findActionsEnd_, actions);
}

QAction* Menus::needingCorpus(QAction* action) {
    action->setEnabled(false);
    connect(&workspace_.document, &Document::changed, action,
            [this, action] { action->setEnabled(workspace_.document.isOpen()); });
    return action;
}

void Menus::fillFile(QMenu* menu) {
    menu->addAction(makeAction(this, tr("&New Corpus…"), {}, [this] { files_.askToCreate(); }, QKeySequence::New));
    menu->addAction(makeAction(this, tr("&Open Corpus…"), "open", [this] { files_.askToOpen(); }, QKeySequence::Open));
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const std::filesystem::path& path : CorpusFiles::recent()) {
            const QString shown = recent->fontMetrics().elidedText(pathText(path), Qt::ElideLeft, 480);
            recent->addAction(makeAction(recent, plainMenuText(shown), {}, [this, path] { files_.open(path); }));
        }
        recent->setEnabled(!recent->isEmpty());
    });
    menu->addAction(makeAction(this, tr("Open the &Demo"), {}, [this] { files_.openDemo(); }));
    menu->addSeparator();
    menu->addAction(needingCorpus(makeAction(
        this, tr("Save a &Copy…"), {}, [this] { files_.askToSaveCopy(); }, Qt::CTRL | Qt::SHIFT | Qt::Key_S)));
    // The habit of saving deserves an answer.
    menu->parentWidget()->window()->addAction(needingCorpus(makeAction(
        this, {}, {},
        [this] {
            workspace_.notices.mention(
                tr("Every edit is already saved, in %1").arg(pathText(workspace_.document.path())));
        },
        QKeySequence::Save)));
    imports_ = menu->addMenu(tr("&Import"));
    exports_ = menu->addMenu(tr("&Export"));
    menu->addSeparator();
    menu->addAction(
        needingCorpus(makeAction(this, tr("C&lose Corpus"), {}, [this] { files_.close(); }, Qt::CTRL | Qt::Key_W)));
    menu->addAction(
        makeAction(this, tr("&Quit"), {}, [menu] { menu->parentWidget()->window()->close(); }, Qt::CTRL | Qt::Key_Q));
}

void Menus::fillEdit() {
    History& history = workspace_.document.history();
    // Each says what it has done, in place of any word on the step itself.
    const auto move = [this, &history](bool back) {
        const bool wasWorking = workspace_.jobs.awaitsEdit(); // then it tells what it has stopped
        const auto say = [this, back, wasWorking](const QString& step) {
            if (!wasWorking) {
                workspace_.notices.mention((back ? tr("Undone: %1") : tr("Redone: %1")).arg(step));
            }
        };
        back ? history.undo(say) : history.redo(say);
    };
    QAction* undo = makeAction(this, tr("&Undo"), "undo", std::bind_front(move, true), QKeySequence::Undo);
    QAction* redo = makeAction(this, tr("&Redo"), "redo", std::bind_front(move, false));
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    const auto showHistory = [this, undo, redo, &stack = history.stack()] {
        undo->setEnabled(stack.canUndo() || workspace_.jobs.awaitsEdit());
        undo->setText(tr("&Undo %1").arg(plainMenuText(stack.undoText())).trimmed());
        redo->setEnabled(stack.canRedo());
        redo->setText(tr("&Redo %1").arg(plainMenuText(stack.redoText())).trimmed());
    };
    undo->setToolTip({});
    showHistory();
    connect(&history.stack(), &QUndoStack::indexChanged, this, showHistory);
    connect(&workspace_.jobs, &Jobs::changed, this, showHistory, Qt::QueuedConnection); // once it has its stake
    historyActions_ = {undo, redo};
    edit_->addActions(historyActions_);
    edit_->addSeparator();

    tags_ = new TagMenu(workspace_, edit_);
    const QList<QAction*> onUnits{
        needingCorpus(tags_->menuAction()),
        needingCorpus(makeAction(
            this, tr("Select &All"), {}, [this] { workspace_.selection.selectAll(); }, QKeySequence::SelectAll)),
        needingCorpus(makeAction(
            this, tr("Select &None"), {}, [this] { workspace_.selection.clear(); }, Qt::CTRL | Qt::SHIFT | Qt::Key_A))};
    unitActionsEnd_ = onUnits[1];
    edit_->addActions(onUnits);
    units_->addActions(onUnits);
    edit_->addSeparator();
    findActionsEnd_ = edit_->addSeparator();

    const auto showAudioSettings = [this] {
        (new AudioSettingsDialog(workspace_, edit_->parentWidget()->window()))->open();
    };
    connect(&workspace_.device, &AudioDevice::settingsWanted, this, showAudioSettings);
    edit_->addAction(makeAction(this, tr("Audio &Settings…"), "sliders", showAudioSettings));
}

void Menus::fillView() {
    QAction* light = makeAction(this, tr("Li&ght Theme"), {}, [] {
        applyTheme(theme().kind == ThemeKind::Dark ? ThemeKind::Light : ThemeKind::Dark);
    });
    light->setCheckable(true);
    light->setChecked(theme().kind == ThemeKind::Light);
    view_->addAction(light);
    QMenu* languages = view_->addMenu(tr("L&anguage"));
    auto* choices = new QActionGroup(languages);
    for (const auto& [code, name] :
         {std::pair<QString, QString>({}, tr("As the System")), {"en", "English"}, {"fr", "Français"}}) {
        QAction* choice = makeAction(choices, name, {}, [this, chosen = code] {
            QSettings().setValue(kLanguageSetting, chosen);
            workspace_.notices.post(
                {.text = tr("The language changes when Smalti is next started."), .isWarning = false});
        });
        choice->setCheckable(true);
        choice->setChecked(QSettings().value(kLanguageSetting).toString() == code);
        languages->addAction(choices->addAction(choice));
    }
    view_->addSeparator();
}

void Menus::fillHelp(QMenu* menu) {
    QWidget* window = menu->parentWidget()->window();
    menu->addAction(makeAction(this, tr("&Quick Guide"), {}, [window] { showQuickGuide(window); }, Qt::Key_F1));
    menu->addAction(makeAction(this, tr("&About Smalti"), {}, [window] { showAbout(window); }));
}

} // namespace smalti
