#include "widgets/window/KeyboardFocus.h"

#include "widgets/kit/style/Theme.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QPainter>
#include <QTabBar>
#include <QTimer>

namespace smalti {

KeyboardFocus::KeyboardFocus(QWidget* window) : QWidget(window) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    window->installEventFilter(this);
    connect(qApp, &QApplication::focusChanged, this, [this] { ring(nullptr); });
}

void KeyboardFocus::ring(QWidget* control) {
    if (ringed_ != nullptr) {
        ringed_->removeEventFilter(this);
    }
    ringed_ = control;
    setVisible(control != nullptr);
    if (control != nullptr) {
        control->installEventFilter(this);
        const auto* tabs = qobject_cast<QTabBar*>(control);
        const QRect area = tabs != nullptr ? tabs->tabRect(tabs->currentIndex()) : control->rect();
        setGeometry(area.translated(control->mapTo(window(), QPoint())));
        setMask(QRegion(rect()) - rect().adjusted(2, 2, -2, -2));
        raise();
    }
}

bool KeyboardFocus::eventFilter(QObject* watched, QEvent* event) {
    if (watched == ringed_ && (event->type() == QEvent::Move || event->type() == QEvent::Resize ||
                               event->type() == QEvent::KeyRelease || event->type() == QEvent::MouseButtonRelease)) {
        ring(ringed_);
    }
    if (watched != window() || event->type() != QEvent::ShortcutOverride) {
        return false;
    }
    const auto* press = static_cast<QKeyEvent*>(event);
    if ((press->key() == Qt::Key_Tab || press->key() == Qt::Key_Backtab) &&
        !press->modifiers().testFlag(Qt::ControlModifier)) {
        QTimer::singleShot(0, this, [this] { ring(window()->focusWidget()); });
    }
    // A letter finds an entry in a drop-down list rather than a tool of the map. Space presses a button rather than
    // plays, unless the button only has the focus because it was clicked.
    const bool letter =
        press->key() >= Qt::Key_A && press->key() <= Qt::Key_Z && (press->modifiers() & ~Qt::ShiftModifier) == 0;
    const bool kept = (letter && qobject_cast<QComboBox*>(window()->focusWidget()) != nullptr) ||
                      (press->key() == Qt::Key_Space && qobject_cast<QAbstractButton*>(ringed_) != nullptr);
    event->setAccepted(kept);
    return kept;
}

void KeyboardFocus::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), theme().accent);
}

} // namespace smalti
