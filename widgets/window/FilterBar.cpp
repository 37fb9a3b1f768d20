#include "widgets/window/FilterBar.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/window/FilterCompleter.h"
#include "widgets/window/FilterMenu.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenu>

namespace smalti {

FilterBar::FilterBar(Workspace& workspace)
    : workspace_(workspace), field_(new QLineEdit), problem_(new ElidedLabel),
      completer_(new FilterCompleter(workspace, field_)) {
    field_->setAccessibleName(tr("Filter"));
    field_->setPlaceholderText(tr("Find, such as: snare duration<300ms"));
    field_->setToolTip(plainTip(tr("Words are looked for in folders, names, tags and what the files say. "
                                   "The funnel has examples and your saved filters")));
    field_->setClearButtonEnabled(true);
    field_->setMinimumWidth(200);
    setWarningLook(problem_, true);
    addMenu();
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QHBoxLayout* row = makeRow({});
    row->setContentsMargins(10, 0, 4, 0);
    row->setSpacing(10);
    auto* beside = new QWidget; // of a fixed share, so that nothing in it moves the field
    beside->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    beside->setLayout(makeRow({makeFolderButton(), problem_}));
    beside->layout()->setContentsMargins(0, 0, 0, 0);
    row->addWidget(field_, 1);
    row->addWidget(beside, 1);
    setLayout(row);

    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &FilterBar::apply);
    soon_.setSingleShot(true); // so that keys which have piled up are answered once
    connect(&soon_, &QTimer::timeout, this, &FilterBar::followTyping);
    connect(field_, &QLineEdit::textEdited, this, [this] { soon_.start(0); });
    connect(completer_, &FilterCompleter::completed, this, &FilterBar::followTyping);
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* left, const QWidget* entered) {
        entered == field_ ? qApp->installEventFilter(this) : qApp->removeEventFilter(this);
        if (left == field_ && (soon_.isActive() || pause_.isActive())) {
            apply();
        }
    });
    connect(field_, &QLineEdit::returnPressed, this, [this] {
        if (completer_->hasChoice()) {
            return;
        }
        completer_->dismiss();
        if (apply()) {
            emit finished();
        }
    });
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.opened || workspace_.document.filterText() != applied_) {
            applied_ = workspace_.document.filterText();
            field_->setText(applied_);
            showProblem(workspace_.document.filterProblem());
        } else if (change.tags && field_->text() == applied_) {
            showProblem(workspace_.document.filterProblem());
        } else if (change.tags && !problem_->fullText().isEmpty()) {
            pause_.start(0); // it may name something that now exists
        }
    });
}

// A click on a button does not take the focus, so Space and Ctrl+Z would go on editing the filter.
bool FilterBar::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress) {
        const auto* button = qobject_cast<QToolButton*>(watched);
        if (button != nullptr && !isAncestorOf(button)) {
            emit finished();
        }
    } else if (watched == field_ && event->type() == QEvent::KeyPress &&
               static_cast<QKeyEvent*>(event)->key() == Qt::Key_Down) {
        completer_->dismiss();
        if (apply()) {
            emit listWanted();
        }
        return true;
    }
    return false;
}

/// A filter that works takes effect at once. One that is wrong or finds nothing is most likely only half typed, so it
/// waits for a pause.
void FilterBar::followTyping() {
    constexpr int kPauseMs = 450;
    soon_.stop();
    const QString before = std::exchange(applied_, field_->text());
    bool taken = false;
    try {
        taken = workspace_.document.setFilterUnlessEmpty(applied_);
    } catch (const Error&) {
        taken = false; // apply() says why
    }
    if (taken) {
        pause_.stop();
        showProblem({});
    } else {
        applied_ = before;
        pause_.start(kPauseMs);
    }
}

void FilterBar::takeFocus() {
    field_->setFocus();
    field_->selectAll();
}

bool FilterBar::apply() {
    soon_.stop();
    pause_.stop();
    const QString before = std::exchange(applied_, field_->text());
    try {
        workspace_.document.setFilter(applied_);
        showProblem(workspace_.document.filterProblem());
        return true;
    } catch (const Error& error) {
        applied_ = before;
        const auto* placed = dynamic_cast<const FilterError*>(&error);
        showProblem(placed != nullptr ? sentence(placed->problem()) : failureText(error));
        return false;
    }
}

void FilterBar::showProblem(const QString& problem) {
    problem_->setFullText(problem);
    setWarningLook(field_, !problem.isEmpty());
}

void FilterBar::addMenu() {
    auto* menu = new FilterMenu(workspace_, this);
    connect(menu, &FilterMenu::filterChosen, this, [this](const QString& text) {
        field_->setText(text);
        apply();
    });
    connect(menu, &FilterMenu::fieldChosen, this, [this](const QString& name) {
        field_->insert(name);
        field_->setFocus();
    });
    const auto open = [this, menu] {
        apply(); // so that it is what can be saved
        menu->popup(field_->mapToGlobal(QPoint(0, field_->height())));
    };
    QAction* funnel = makeAction(this, tr("Saved Filters"), "filter", open, Qt::CTRL | Qt::SHIFT | Qt::Key_F);
    field_->addAction(funnel, QLineEdit::LeadingPosition);
}

QWidget* FilterBar::makeFolderButton() {
    auto* button = new QToolButton;
    button->setAccessibleName(tr("Leave the folder"));
    button->setToolTip(tr("Only this folder is shown. Click to see all sounds again"));
    button->setIcon(svgIcon("folder"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setProperty("chip", true);
    button->hide();
    connect(button, &QToolButton::clicked, this, [this] {
        workspace_.selection.selectNodes({}, std::nullopt, Selection::Cause::Aside);
        workspace_.document.setFolders({});
    });
    connect(&workspace_.document, &Document::changed, button, [this, button] {
        const std::vector<std::string>& folders = workspace_.document.folders();
        const QString name = folders.size() == 1 ? toQt(folders.front()).section('/', -1)
                                                 : tr("%Ln folder(s)", nullptr, static_cast<int>(folders.size()));
        button->setText(plainMenuText(fontMetrics().elidedText(name, Qt::ElideMiddle, 160)) + "  ×");
        button->setVisible(!folders.empty());
    });
    return button;
}

} // namespace smalti
