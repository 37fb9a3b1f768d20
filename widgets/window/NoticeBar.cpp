#include "widgets/window/NoticeBar.h"

#include "widgets/kit/controls/Controls.h"

#include <QDeadlineTimer>
#include <QDialog>
#include <QDialogButtonBox>
#include <QEvent>
#include <QPlainTextEdit>
#include <QTimer>

namespace smalti {

namespace {

void dismiss(QFrame* frame) {
    frame->hide();
    frame->deleteLater();
}

} // namespace

NoticeBar::NoticeBar(const Notices& notices, QWidget* over) : QWidget(over), notices_(notices) {
    makeColumn(this)->setSizeConstraint(QLayout::SetNoConstraint);
    over->installEventFilter(this);
    connect(&notices, &Notices::posted, this, &NoticeBar::add);
    connect(&notices, &Notices::withdrawn, this, [this](const QString& topic) {
        for (QFrame* frame : findChildren<QFrame*>(topic, Qt::FindDirectChildrenOnly)) {
            dismiss(frame);
        }
    });
    connect(&notices, &Notices::cleared, this, [this] {
        for (QFrame* frame : findChildren<QFrame*>(Qt::FindDirectChildrenOnly)) {
            if (frame->objectName() != "audio") {
                dismiss(frame);
            }
        }
    });
}

bool NoticeBar::event(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest) {
        place();
    }
    return QWidget::event(event);
}

bool NoticeBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        place();
    }
    return false;
}

void NoticeBar::place() {
    const QSize room = parentWidget()->size();
    const int height = layout()->isEmpty() ? 0 : std::min(room.height(), layout()->totalHeightForWidth(room.width()));
    setGeometry(0, room.height() - height, room.width(), height);
    raise();
}

void NoticeBar::add(const Notice& notice) {
    constexpr qsizetype kMostShown = 3;
    constexpr int kInformationMs = 12'000;
    constexpr int kOfferMs = 60'000; // its button must still be there when the pointer arrives
    const QString topic = notice.topic.isEmpty() ? notice.text : notice.topic;
    QList<QFrame*> shown = findChildren<QFrame*>(Qt::FindDirectChildrenOnly);
    shown.removeIf([](const QFrame* frame) { return frame->isHidden(); });

    const auto same =
        std::find_if(shown.begin(), shown.end(), [&](const QFrame* frame) { return frame->objectName() == topic; });
    if (same != shown.end() || shown.size() >= kMostShown) {
        dismiss(same != shown.end() ? *same : shown.front());
    }

    auto* frame = new QFrame(this);
    frame->setObjectName(topic);
    frame->setProperty("notice", notice.isWarning ? "warning" : "information");
    QLabel* text = makeLabel(notice.text);
    text->setWordWrap(true);
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text->setMinimumWidth(100); // or a long path, which cannot wrap, would widen the window
    QHBoxLayout* row = makeRow({});
    row->setContentsMargins(10, 2, 4, 2);
    row->addWidget(text, 1);
    if (!notice.details.isEmpty()) {
        row->addWidget(makeButton(makeAction(frame, tr("Details…"), {}, [this, notice] { showDetails(notice); }),
                                  Qt::ToolButtonTextOnly));
    }
    if (notice.remedy) {
        const auto remedy = [frame, act = notice.remedy] {
            dismiss(frame);
            act();
        };
        QAction* action = makeAction(frame, notice.remedyText, {}, remedy);
        action->setIconText(notice.remedyText);
        row->addWidget(makeButton(action, Qt::ToolButtonTextOnly));
    }
    row->addWidget(makeButton(makeAction(frame, tr("Dismiss"), "close", [frame] { dismiss(frame); })));
    frame->setLayout(row);
    layout()->addWidget(frame);
    frame->show();
    place();
    if (notice.isWarning && notice.topic.isEmpty() && notice.details.isEmpty() && !notice.remedy) {
        // Not at once, since an import that is still running makes edits of its own.
        connect(&notices_, &Notices::movedOn, frame, [frame, readBy = QDeadlineTimer(4'000)] {
            if (readBy.hasExpired()) {
                dismiss(frame);
            }
        });
    }
    if (!notice.isWarning) {
        QTimer::singleShot(notice.remedy ? kOfferMs : kInformationMs, frame, [frame] { dismiss(frame); });
    }
}

void NoticeBar::showDetails(const Notice& notice) {
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Details"));
    dialog->resize(760, 340);
    auto* text = new QPlainTextEdit(notice.details.join('\n'));
    text->setReadOnly(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(text);
    column->addWidget(buttons);
    dialog->show();
}

} // namespace smalti
