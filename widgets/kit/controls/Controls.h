#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>
#include <QTreeWidget>

#include <functional>
#include <initializer_list>

class QInputDialog;

namespace smalti {

/// A label that never reads its text as markup.
QLabel* makeLabel(const QString& text);
/// The same in the quiet colour, wrapping.
QLabel* makeHint(const QString& text);

/// Gives a label, a field or a button the warning colour, or takes it away.
void setWarningLook(QWidget* widget, bool warning);

/// `icon` may be empty. The action belongs to `owner`, and calls `triggered` for as long as that lives.
QAction* makeAction(QObject* owner, const QString& text, const QString& icon, std::function<void()> triggered,
                    const QKeySequence& shortcut = {});

QAction* makeSeparator(QObject* owner);

/// An entry of a list's context menu, which acts on the current row and is disabled while there is none.
QAction* addItemAction(QTreeWidget* list, const QString& text, const QString& icon,
                       const std::function<void(const QTreeWidgetItem*)>& act);
/// Adds or removes rows at the end. Reusing the rest keeps the list's place, its current row and an open editor.
void setRowCount(QTreeWidget* list, int rows);
/// Puts the list's layout off until the event loop. Each change of a cell would otherwise measure its whole column
/// again.
void holdLayout(QTreeWidget* list);

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
QToolButton* makeMenuButton(const QString& text, const QString& icon, QMenu* menu);
/// The same, but it shows only its icon where there is no room for its text.
QToolButton* makeFoldingMenuButton(const QString& text, const QString& icon, QMenu* menu);
/// A menu that holds `content`, for a button to drop down.
QMenu* makePopup(QWidget* content, QWidget* parent);
/// A button that drops `content` down beneath it.
QToolButton* makePopupButton(const QString& text, const QString& icon, QWidget* content);

/// A switch for a part of a panel. Its state is remembered under `key`, and `show` is called with it at once and at
/// each change.
QToolButton* makeShowButton(const QString& text, const QString& icon, const QString& key,
                            const std::function<void(bool)>& show);
/// The same for what most composers never need to see.
QToolButton* makeDetailsButton(const QString& key, const std::function<void(bool)>& show);

/// A button that calls `dragged` when it is pulled, and `clicked` otherwise.
QToolButton* makeDragHandle(const QString& tip, std::function<void(QWidget*)> dragged,
                            const std::function<void()>& clicked);

/// A strip of controls for the top or the foot of a panel. A null entry is stretchable space.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets);
/// Gives `panel` a layout with no margins.
QVBoxLayout* makeColumn(QWidget* panel);

/// Shows `content` at its own size or larger, and scrolls where there is no room for that.
QWidget* makeScroller(QWidget* content);

/// The look that every list shares: no header, no frame, and a first column that takes the spare width.
void styleList(QTreeView* list, const QString& name);

/// Writes `text` in the middle of a list's or a canvas's empty area.
void paintEmptyHint(QPainter& painter, const QRect& area, const QString& text);

/// Writes a small name on a plate in a lane's top left corner.
void paintLaneName(QPainter& painter, const QRect& lane, const QString& name);

/// A dialog that asks for one value, and deletes itself when it is closed. It is not yet open.
QInputDialog* makeInputDialog(QWidget* parent, const QString& title, const QString& label);

} // namespace smalti
