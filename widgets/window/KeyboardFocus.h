#pragma once

#include <QPointer>
#include <QWidget>

namespace smalti {

/// Lets the keyboard work a window's controls. It draws a ring round the one that Tab has reached, and keeps the
/// window's shortcuts from taking the keys that this control needs.
class KeyboardFocus : public QWidget {
    Q_OBJECT

public:
    explicit KeyboardFocus(QWidget* window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void ring(QWidget* control);

    QPointer<QWidget> ringed_;
};

} // namespace smalti
