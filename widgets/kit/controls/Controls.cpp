#include "widgets/kit/controls/Controls.h"

#include "widgets/kit/controls/FoldingRow.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"

#include <QActionEvent>
#include <QApplication>
#include <QHeaderView>
#include <QInputDialog>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollArea>
#include <QSettings>
#include <QStyle>
#include <QWidgetAction>

namespace smalti {
namespace {

/// A menu that holds one widget, and fits it as it grows and shrinks.
class Popup : public QMenu {
public:
    Popup(QWidget* content, QWidget* parent) : QMenu(parent), holder_(new QWidgetAction(this)) {
        holder_->setDefaultWidget(content);
        addAction(holder_);
        connect(this, &QMenu::aboutToShow, this, &Popup::fit);
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest && isVisible()) {
            fit();
        }
        return QMenu::event(event);
    }

private:
    /// A menu measures its entries again only when it is told that one has changed.
    void fit() {
        QActionEvent changed(QEvent::ActionChanged, holder_);
        actionEvent(&changed);
    }

    QWidgetAction* holder_;
};

} // namespace

QLabel* makeLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    return label;
}

QLabel* makeHint(const QString& text) {
    QLabel* label = makeLabel(text);
    label->setProperty("quiet", true);
    label->setWordWrap(true);
    return label;
}

void setWarningLook(QWidget* widget, bool warning) {
    if (widget->property("warning").toBool() != warning) {
        widget->setProperty("warning", warning);
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
    }
}

QAction* makeAction(QObject* owner, const QString& text, const QString& icon, std::function<void()> triggered,
                    const QKeySequence& shortcut) {
    auto* action = new QAction(text, owner);
    if (!icon.isEmpty()) {
        action->setIcon(svgIcon(icon));
    }
    if (!shortcut.isEmpty()) {
        action->setShortcut(shortcut);
        action->setToolTip(
            QStringLiteral("%1 (%2)").arg(action->toolTip(), shortcut.toString(QKeySequence::NativeText)));
    }
    QObject::connect(action, &QAction::triggered, owner, std::move(triggered));
    return action;
}

QAction* makeSeparator(QObject* owner) {
    auto* separator = new QAction(owner);
    separator->setSeparator(true);
    return separator;
}

QAction* addItemAction(QTreeWidget* list, const QString& text, const QString& icon,
                       const std::function<void(const QTreeWidgetItem*)>& act) {
    QAction* action = makeAction(list, text, icon, [list, act] {
        if (list->currentItem() != nullptr) {
            act(list->currentItem());
        }
    });
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setEnabled(false);
    list->addAction(action);
    QObject::connect(list, &QTreeWidget::currentItemChanged, action,
                     [action](const QTreeWidgetItem* item) { action->setEnabled(item != nullptr); });
    return action;
}

void holdLayout(QTreeWidget* list) {
    list->setRootIndex({}); // the one public call that does no more than that
}

void setRowCount(QTreeWidget* list, int rows) {
    while (list->topLevelItemCount() > rows) {
        delete list->takeTopLevelItem(list->topLevelItemCount() - 1);
    }
    while (list->topLevelItemCount() < rows) {
        list->addTopLevelItem(new QTreeWidgetItem);
    }
}

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style) {
    QToolButton* button = style == Qt::ToolButtonTextBesideIcon ? new FoldingButton : new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    return button;
}

QToolButton* makeMenuButton(const QString& text, const QString& icon, QMenu* menu) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setIcon(svgIcon(icon));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(menu);
    return button;
}

QToolButton* makeFoldingMenuButton(const QString& text, const QString& icon, QMenu* menu) {
    menu->setTitle(text);
    menu->setIcon(svgIcon(icon));
    QToolButton* button = makeButton(menu->menuAction(), Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QMenu* makePopup(QWidget* content, QWidget* parent) {
    return new Popup(content, parent);
}

QToolButton* makePopupButton(const QString& text, const QString& icon, QWidget* content) {
    QToolButton* button = makeMenuButton(text, icon, nullptr);
    button->setMenu(makePopup(content, button));
    return button;
}

QToolButton* makeDetailsButton(const QString& key, const std::function<void(bool)>& show) {
    return makeShowButton(QCoreApplication::translate("Controls", "Details"), "details", "details/" + key, show);
}

QToolButton* makeShowButton(const QString& text, const QString& icon, const QString& key,
                            const std::function<void(bool)>& show) {
    auto* button = new FoldingButton;
    auto* action = new QAction(svgIcon(icon), text, button);
    action->setCheckable(true);
    action->setChecked(QSettings().value(key).toBool());
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    show(action->isChecked());
    QObject::connect(action, &QAction::toggled, button, [key, show](bool on) {
        QSettings().setValue(key, on);
        show(on);
    });
    return button;
}

namespace {

class DragHandle : public QToolButton {
public:
    explicit DragHandle(std::function<void(QWidget*)> dragged) : dragged_(std::move(dragged)) {}

protected:
    void mousePressEvent(QMouseEvent* event) override {
        pressedAt_ = event->pos();
        QToolButton::mousePressEvent(event);
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        if (isDown() && (event->pos() - pressedAt_).manhattanLength() > 3) {
            setDown(false);
            dragged_(this);
        }
    }

private:
    std::function<void(QWidget*)> dragged_;
    QPoint pressedAt_;
};

} // namespace

QToolButton* makeDragHandle(const QString& tip, std::function<void(QWidget*)> dragged,
                            const std::function<void()>& clicked) {
    auto* handle = new DragHandle(std::move(dragged));
    handle->setIcon(svgIcon("drag"));
    handle->setAccessibleName(QCoreApplication::translate("Controls", "Drag out as a file"));
    handle->setToolTip(tip);
    handle->setCursor(Qt::OpenHandCursor);
    QObject::connect(handle, &QToolButton::clicked, handle, clicked);
    return handle;
}

QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets) {
    auto* row = new FoldingRow;
    row->setContentsMargins(6, 3, 6, 3);
    row->setSpacing(4);
    for (QWidget* widget : widgets) {
        widget != nullptr ? row->addWidget(widget) : row->addStretch();
    }
    return row;
}

QVBoxLayout* makeColumn(QWidget* panel) {
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    return column;
}

QWidget* makeScroller(QWidget* content) {
    auto* scroller = new QScrollArea;
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(content);
    return scroller;
}

void styleList(QTreeView* list, const QString& name) {
    list->setAccessibleName(name);
    list->setHeaderHidden(true);
    list->setFrameShape(QFrame::NoFrame);
    list->setUniformRowHeights(true);
    list->setRootIsDecorated(false);
    list->setAllColumnsShowFocus(true);
    list->setTextElideMode(Qt::ElideMiddle);
    list->setMinimumHeight(48);
    list->setIconSize({14, 14});
    QHeaderView* header = list->header();
    header->setStretchLastSection(false);
    header->setMinimumSectionSize(16);
    header->setResizeContentsPrecision(200);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(0, QHeaderView::Stretch);
}

void paintEmptyHint(QPainter& painter, const QRect& area, const QString& text) {
    painter.setPen(theme().quietText);
    painter.drawText(area.adjusted(14, 2, -14, -2), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void paintLaneName(QPainter& painter, const QRect& lane, const QString& name) {
    painter.save();
    QFont small = painter.font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    painter.setFont(small);
    const QRect plate(lane.topLeft(), painter.fontMetrics().size(0, name) + QSize(10, 2));
    painter.fillRect(plate, withAlpha(theme().canvas, 200));
    painter.setPen(theme().text);
    painter.drawText(plate, Qt::AlignCenter, name);
    painter.restore();
}

QInputDialog* makeInputDialog(QWidget* parent, const QString& title, const QString& label) {
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(label);
    dialog->findChild<QLabel*>()->setTextFormat(Qt::PlainText);
    return dialog;
}

} // namespace smalti
