#pragma once

#include "widgets/kit/controls/Words.h"

#include <QLabel>

namespace smalti {

/// One line of plain text that takes the spare width and shortens itself to fit, so a long name never widens a panel.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    ElidedLabel() {
        setTextFormat(Qt::PlainText);
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        policy.setHorizontalStretch(1);
        setSizePolicy(policy);
    }

    [[nodiscard]] const QString& fullText() const { return full_; }
    void setFullText(const QString& text) {
        full_ = text;
        elide();
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { elide(); }

private:
    void elide() {
        setText(fontMetrics().elidedText(QString(full_).replace('\n', ' '), Qt::ElideMiddle, contentsRect().width()));
        setToolTip(text() == full_ ? QString() : plainTip(full_));
    }

    QString full_;
};

} // namespace smalti
