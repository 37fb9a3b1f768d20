#include "widgets/window/Leaving.h"

#include "widgets/kit/controls/Controls.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QTimer>

namespace smalti {
namespace {

struct Leaving {
    Q_DECLARE_TR_FUNCTIONS(Leaving)
};

/// The last edits of a small corpus are waited for here, since that takes only a moment.
QStringList unfinishedWork(Workspace& workspace) {
    if (workspace.jobs.unfinished().isEmpty()) {
        workspace.document.finishSaving();
    }
    return workspace.jobs.unfinished();
}

} // namespace

void leaveWhenFinished(Workspace& workspace, QWidget* window, const QString& dropText,
                       const std::function<void()>& leave) {
    emit workspace.document.aboutToClose();
    if (unfinishedWork(workspace).isEmpty()) {
        leave();
        return;
    }

    auto* dialog = new QDialog(window);
    dialog->setObjectName("leaving");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Leaving::tr("Unfinished Work"));
    QLabel* list = makeLabel({});
    list->setObjectName("unfinished");
    list->setIndent(12);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(dropText, QDialogButtonBox::AcceptRole)->setAutoDefault(false);
    QPushButton* keep = buttons->addButton(Leaving::tr("&Keep Working"), QDialogButtonBox::RejectRole);
    keep->setDefault(true);
    auto* column = new QVBoxLayout(dialog);
    column->setSpacing(12);
    column->addWidget(
        makeLabel(Leaving::tr("This is not finished yet. Smalti will close the corpus as soon as it is.")));
    column->addWidget(list);
    column->addWidget(buttons);
    keep->setFocus(); // so that a stray Space drops nothing

    // By the timer, since one job may start the next, as an import follows the writing of its file.
    auto* timer = new QTimer(dialog);
    const auto check = [&workspace, dialog, list] {
        const QStringList unfinished = unfinishedWork(workspace);
        list->setText(unfinished.join('\n'));
        if (unfinished.isEmpty()) {
            dialog->accept();
        }
    };
    QObject::connect(timer, &QTimer::timeout, dialog, check);
    QObject::connect(dialog, &QDialog::finished, timer, &QTimer::stop);
    QObject::connect(&workspace.notices, &Notices::posted, dialog, [dialog](const Notice& notice) {
        if (notice.isWarning && dialog->isVisible()) {
            dialog->reject();
        }
    });
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, window, leave);
    check();
    timer->start(50);
    dialog->open();
}

} // namespace smalti
