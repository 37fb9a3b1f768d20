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

    /// Whether the whole text has room.
    [[nodiscard]] bool fits() const { return fits_; }
    /// For a text that is better not shown than shortened.
    void setWholeOrNothing(bool whole) {
        wholeOrNothing_ = whole;
        elide();
    }

signals:
    void fitChanged();

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { elide(); }

private:
    void elide() {
        constexpr int kLeastLetters = 10; // fewer would say nothing
        const QString line = QString(full_).replace('\n', ' ');
        const int room = contentsRect().width() - std::max(0, indent());
        const QString shortened = fontMetrics().elidedText(line, Qt::ElideMiddle, room);
        const bool fits = shortened == line;
        setText(fits || (!wholeOrNothing_ && shortened.size() >= kLeastLetters) ? shortened : QString());
        setToolTip(text() == full_ ? QString() : plainTip(full_));
        if (std::exchange(fits_, fits) != fits) {
            emit fitChanged();
        }
    }

    QString full_;
    bool fits_ = true;
    bool wholeOrNothing_ = false;
};

} // namespace smalti
