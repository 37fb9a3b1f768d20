#include "widgets/views/common/UnitDelegate.h"

#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"

#include <QAbstractItemView>
#include <QPainter>

namespace smalti {

UnitDelegate::UnitDelegate(Workspace& workspace, QAbstractItemView* view)
    : QStyledItemDelegate(view), workspace_(workspace), thumbnails_(new Thumbnails(workspace, this)) {
    const auto repaint = [view] { view->viewport()->update(); };
    connect(thumbnails_, &Thumbnails::arrived, view, repaint);
    connect(&workspace.audition, &Audition::soundingUnitsChanged, view, repaint);
    connect(&workspace.map, &MapModel::changed, view, repaint);
}

QSize UnitDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    return {100, 2 * option.fontMetrics.height() + 2};
}

void UnitDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    constexpr int kOutlineWidth = 48;
    const Corpus& corpus = workspace_.corpus();
    const UnitId unit{index.data(kUnitRole).toLongLong()};
    const std::optional<Row> row = corpus.units().rowOf(unit);
    if (!row) {
        return;
    }
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter->fillRect(option.rect, theme().selection);
    }
    paintOutline(*painter,
                 QRectF(option.rect.left() + 5, option.rect.top() + 4, kOutlineWidth, option.rect.height() - 8), unit);

    QRect upper = option.rect.adjusted(kOutlineWidth + 12, 2, -5, -option.rect.height() / 2 + 1);
    QRect lower = upper.translated(0, upper.height() - 1);
    const Segment segment = corpus.units().segments()[*row];
    const NodeId node = corpus.units().nodes()[*row];
    const QString length = valueText(segment.duration, Quantity::Seconds);
    painter->setPen(theme().quietText);
    painter->drawText(upper, Qt::AlignRight | Qt::AlignVCenter, length);
    upper.setRight(upper.right() - painter->fontMetrics().horizontalAdvance(length) - 6);
    painter->setPen(workspace_.audition.sounds(unit) ? theme().sounding : theme().text);
    painter->drawText(upper, Qt::AlignVCenter,
                      painter->fontMetrics().elidedText(nodeText(corpus, node), Qt::ElideMiddle, upper.width()));

    paintTags(*painter, lower, corpus.units().tags()[*row]);
    QFont small = painter->font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    painter->setFont(small);
    paintSuggestion(*painter, lower, unit, index.data(kNoteRole).toString());
    painter->setPen(theme().quietText);
    constexpr double kBeginning = 0.05; // seconds, of a little silence before a one-shot
    const QString where = segment.onset < kBeginning
                              ? folderName(corpus, node)
                              : QCoreApplication::translate("UnitDelegate", "%1, at %2")
                                    .arg(folderName(corpus, node), valueText(segment.onset, Quantity::Seconds));
    painter->drawText(lower, Qt::AlignVCenter,
                      painter->fontMetrics().elidedText(where, Qt::ElideMiddle, lower.width()));
    painter->restore();
}

void UnitDelegate::paintOutline(QPainter& painter, const QRectF& area, UnitId unit) const {
    const Thumbnails::Outline* outline = thumbnails_->find(unit);
    const QColor colour = workspace_.audition.sounds(unit) ? theme().sounding : workspace_.map.colourOf(unit);
    for (std::size_t i = 0; outline != nullptr && i < outline->size(); ++i) {
        const double width = area.width() / static_cast<double>(outline->size());
        const double height = std::max(1.0, area.height() * (*outline)[i]);
        painter.fillRect(
            QRectF(area.left() + static_cast<double>(i) * width, area.center().y() - height / 2, width, height),
            colour);
    }
}

void UnitDelegate::paintSuggestion(QPainter& painter, QRect& area, UnitId unit, const QString& note) const {
    const Suggestion* suggestion = workspace_.suggestions.find(unit);
    if (suggestion == nullptr) {
        return;
    }
    const QString shown = painter.fontMetrics().elidedText(note, Qt::ElideMiddle, area.width() - 12);
    painter.setPen(theme().text);
    painter.drawText(area, Qt::AlignRight | Qt::AlignVCenter, shown);
    area.setRight(area.right() - (shown.isEmpty() ? 0 : painter.fontMetrics().horizontalAdvance(shown) + 4));
    painter.setPen(QPen(QColor(tagColour(workspace_.corpus(), suggestion->tag)), 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(QPointF(area.right() - 4, area.center().y() + 1), 3.5, 3.5);
    area.setRight(area.right() - 12);
}

void UnitDelegate::paintTags(QPainter& painter, QRect& area, TagList tags) const {
    constexpr std::size_t kMostDots = 5;
    constexpr int kStep = 11;
    if (tags.contains(TagId::Star)) {
        svgIcon("starred").paint(&painter,
                                 QRect(area.right() - kStep, area.center().y() - kStep / 2, kStep + 1, kStep + 1));
        area.setRight(area.right() - kStep - 3);
    }
    painter.setPen(Qt::NoPen);
    for (std::size_t i = std::min(kMostDots, tags.numbered().size()); i > 0; --i) {
        painter.setBrush(QColor(tagColour(workspace_.corpus(), tags.numbered()[i - 1])));
        painter.drawEllipse(QPointF(area.right() - 4, area.center().y() + 1), 4, 4);
        area.setRight(area.right() - kStep);
    }
}

} // namespace smalti
