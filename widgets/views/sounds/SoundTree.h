#pragma once

#include "widgets/kit/controls/HintedList.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QMouseEvent>

namespace smalti {

/// A tree in which a click on a row's eye shows or hides it and does nothing else, so the selection stays as it was.
/// Typing finds a name.
class SoundTree : public HintedList<QTreeView> {
    Q_OBJECT
signals:
    /// By a plain click or an arrow key.
    void reached(const QModelIndex& index);
    void dragWanted();

protected:
    void startDrag(Qt::DropActions /*actions*/) override { emit dragWanted(); }

    void keyPressEvent(QKeyEvent* event) override {
        const QPersistentModelIndex before = currentIndex();
        HintedList::keyPressEvent(event);
        if (currentIndex() != before && (event->modifiers() & ~Qt::KeypadModifier) == 0) {
            emit reached(currentIndex());
        }
    }

    bool event(QEvent* event) override {
        // The window's one-key shortcuts would take the letters. A digit still tags, unless it is within a name.
        if (event->type() == QEvent::ShortcutOverride) {
            const auto* press = static_cast<QKeyEvent*>(event);
            const QChar typed = press->key() <= Qt::Key_ydiaeresis ? QChar(press->key()) : QChar();
            if ((press->modifiers() & ~Qt::ShiftModifier) == 0 &&
                (typed.isLetter() || (typed.isPrint() && !typed.isSpace() && !typing_.hasExpired()))) {
                typing_.setRemainingTime(QApplication::keyboardInputInterval());
                event->accept();
                return true;
            }
        }
        return HintedList::event(event);
    }
    void keyboardSearch(const QString& search) override {
        QTreeView::keyboardSearch(search); // NOLINT(bugprone-parent-virtual-call): the other lists turn it off
    }
    void mousePressEvent(QMouseEvent* event) override {
        if (toggleEye(*event)) {
            return;
        }
        HintedList::mousePressEvent(event);
        const QModelIndex index = indexAt(event->pos());
        const bool onTheName = event->pos().x() >= visualRect(index).left(); // and not on the arrow that opens it
        if (index.isValid() && onTheName && event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier) {
            emit reached(index);
        }
    }
    void mouseDoubleClickEvent(QMouseEvent* event) override {
        if (!toggleEye(*event)) {
            HintedList::mouseDoubleClickEvent(event);
        }
    }
    void mouseMoveEvent(QMouseEvent* event) override {
        if (!onEye_) {
            HintedList::mouseMoveEvent(event);
        }
    }
    void mouseReleaseEvent(QMouseEvent* event) override {
        if (!std::exchange(onEye_, false)) {
            HintedList::mouseReleaseEvent(event);
        }
    }

private:
    bool toggleEye(const QMouseEvent& event) {
        constexpr int kEyeWidth = 20;
        const QModelIndex index = indexAt(event.pos());
        const int inset = event.pos().x() - visualRect(index).left();
        onEye_ = event.button() == Qt::LeftButton && index.data(Qt::CheckStateRole).isValid() && inset >= 0 &&
                 inset < kEyeWidth;
        if (onEye_) {
            const bool shown = index.data(Qt::CheckStateRole).toInt() == Qt::Checked;
            model()->setData(index, shown ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
        }
        return onEye_;
    }

    bool onEye_ = false;
    QDeadlineTimer typing_;
};

} // namespace smalti
