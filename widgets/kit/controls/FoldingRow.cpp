#include "widgets/kit/controls/FoldingRow.h"

#include <QStyleOptionToolButton>
#include <QStylePainter>

#include <utility>

namespace smalti {

int FoldingButton::saving() const {
    const QSize whole = QToolButton::sizeHint();
    return icon().isNull() ? 0 : std::max(0, whole.width() - whole.height());
}

QSize FoldingButton::sizeHint() const {
    return QToolButton::sizeHint() - QSize(folded_ ? saving() : 0, 0);
}

void FoldingButton::paintEvent(QPaintEvent* /*event*/) {
    QStyleOptionToolButton option;
    initStyleOption(&option);
    if (folded_ && !icon().isNull()) {
        option.toolButtonStyle = Qt::ToolButtonIconOnly;
    }
    QStylePainter(this).drawComplexControl(QStyle::CC_ToolButton, option);
}

std::vector<FoldingButton*> FoldingRow::buttons() const {
    std::vector<FoldingButton*> found;
    for (int i = 0; i < count(); ++i) {
        if (auto* button = dynamic_cast<FoldingButton*>(itemAt(i)->widget());
            button != nullptr && !button->isHidden()) {
            found.push_back(button);
        }
    }
    return found;
}

QSize FoldingRow::minimumSize() const {
    QSize least = QHBoxLayout::minimumSize();
    for (const FoldingButton* button : buttons()) {
        least.rwidth() -= button->folded_ ? 0 : button->saving();
    }
    return least;
}

QSize FoldingRow::sizeHint() const {
    QSize wanted = QHBoxLayout::sizeHint();
    for (const FoldingButton* button : buttons()) {
        wanted.rwidth() += button->folded_ ? button->saving() : 0;
    }
    return wanted;
}

void FoldingRow::setGeometry(const QRect& area) {
    int spare = area.width() - minimumSize().width();
    for (FoldingButton* button : buttons()) {
        spare -= button->saving();
        if (std::exchange(button->folded_, spare < 0) != (spare < 0)) {
            button->updateGeometry();
            invalidate();
        }
    }
    QHBoxLayout::setGeometry(area);
}

} // namespace smalti
