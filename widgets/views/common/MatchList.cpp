#include "widgets/views/common/MatchList.h"

#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/session/DragData.h"

#include <QGuiApplication>

namespace smalti {
namespace {

UnitId unitOfItem(const QTreeWidgetItem* item) {
    return UnitId{item->data(0, Qt::UserRole).toLongLong()};
}

Match matchOfItem(const QTreeWidgetItem* item) {
    return {.unit = unitOfItem(item),
            .row = item->data(1, Qt::UserRole).toULongLong(),
            .distance = item->data(1, Qt::UserRole + 1).toFloat()};
}

} // namespace

MatchList::MatchList(const Workspace& workspace, const QString& name, QString tip)
    : workspace_(workspace), tip_(std::move(tip)) {
    setColumnCount(2);
    styleList(this, name);
    setDragDropMode(QAbstractItemView::DragOnly);
    connect(&workspace.audition, &Audition::soundingUnitsChanged, this, &MatchList::showSounding);
    connect(this, &QTreeWidget::itemPressed, this,
            [this](const QTreeWidgetItem* item) { emit picked(matchOfItem(item)); });
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (QGuiApplication::mouseButtons() == Qt::NoButton && !selectedItems().isEmpty()) {
            emit picked(matchOfItem(selectedItems().constFirst()));
        }
    });
    connect(this, &QTreeWidget::itemActivated, this,
            [this](const QTreeWidgetItem* item) { emit taken(matchOfItem(item)); });
}

void MatchList::setMatches(const std::vector<Match>& matches) {
    constexpr std::size_t kMostShown = 1'000;
    clear();
    for (const Match& match : std::span(matches).first(std::min(matches.size(), kMostShown))) {
        if (const std::optional<Row> row = workspace_.corpus().units().rowOf(match.unit)) {
            auto* item = new QTreeWidgetItem(
                this, {unitText(workspace_.corpus(), *row), valueText(match.distance, Quantity::Plain)});
            item->setData(0, Qt::UserRole, qlonglong{toNumber(match.unit)});
            item->setData(1, Qt::UserRole, qulonglong{*row});
            item->setData(1, Qt::UserRole + 1, match.distance);
            item->setIcon(0, svgIcon("play"));
            item->setToolTip(0, plainTip(item->text(0) + '\n' + tip_));
            item->setToolTip(1, tr("Distance: lower is more alike"));
            item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        }
    }
    showSounding();
}

std::optional<UnitId> MatchList::currentUnit() const {
    return currentItem() != nullptr ? std::optional(unitOfItem(currentItem())) : std::nullopt;
}

QMimeData* MatchList::mimeData(const QList<QTreeWidgetItem*>& items) const {
    return packUnit(unitOfItem(items.front()));
}

void MatchList::showSounding() {
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = topLevelItem(row);
        item->setData(0, Qt::ForegroundRole,
                      workspace_.audition.sounds(unitOfItem(item)) ? theme().sounding : QVariant());
    }
}

} // namespace smalti
