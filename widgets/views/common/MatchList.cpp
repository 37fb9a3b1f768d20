#include "widgets/views/common/MatchList.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/views/common/UnitDelegate.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace smalti {
namespace {

constexpr std::size_t kRowsAtOnce = 200;

} // namespace

MatchList::MatchList(Workspace& workspace, const QString& name, QString tip)
    : workspace_(workspace), tip_(std::move(tip)) {
    styleList(this, name);
    setItemDelegate(new UnitDelegate(workspace, this));
    setDragDropMode(QAbstractItemView::DragOnly);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);

    connect(this, &QTreeWidget::itemPressed, this, [this](QTreeWidgetItem* item) {
        const Match match = matches_.at(indexOfTopLevelItem(item));
        publishSelection();
        if (QGuiApplication::mouseButtons() != Qt::RightButton && item->isSelected()) {
            emit picked(match);
        }
    });
    connect(this, &QTreeWidget::itemActivated, this,
            [this](QTreeWidgetItem* item) { emit taken(Match(matches_.at(indexOfTopLevelItem(item)))); });
    connect(this, &QTreeWidget::itemSelectionChanged, this, &MatchList::publishSelection);
    connect(&workspace.selection, &Selection::changed, this, &MatchList::showSelection);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &MatchList::followScrolling);
}

void MatchList::setMatches(const std::vector<Match>& matches) {
    // The same search gives a unit the same distance, though a tag or a filter may have taken others out.
    const auto isTheNewBest = [&](const Match& match) {
        return match.unit == matches.front().unit && match.distance == matches.front().distance;
    };
    const bool sameSearch = !matches.empty() && std::ranges::any_of(matches_, isTheNewBest);
    matches_ = matches;
    std::erase_if(matches_, [this](const Match& match) { return !workspace_.corpus().units().rowOf(match.unit); });
    if (!sameSearch) {
        const QScopedValueRollback guard(syncing_, true);
        setCurrentItem(nullptr);
        scrollToTop();
    }
    showFirst(sameSearch ? topLevelItemCount() + kRowsAtOnce : kRowsAtOnce);
}

void MatchList::showFirst(std::size_t count) {
    const Corpus& corpus = workspace_.corpus();
    {
        const QScopedValueRollback guard(syncing_, true);
        setRowCount(this, static_cast<int>(std::min(count, matches_.size())));
    }
    for (int place = 0; place < topLevelItemCount(); ++place) {
        const Match& match = matches_[place];
        const Row row = corpus.rowOf(match.unit);
        QTreeWidgetItem* item = topLevelItem(place);
        item->setData(0, UnitDelegate::kUnitRole, qlonglong{toNumber(match.unit)});
        item->setText(0, unitText(corpus, row));
        const QString note = noteOf_ ? noteOf_(match.unit) : QString();
        item->setData(0, UnitDelegate::kNoteRole, note);
        const QStringList tip{
            item->text(0), toQt(corpus.folderOf(corpus.units().nodes()[row]).path),
            noteOf_ ? note : tr("Distance %1; lower is more alike").arg(valueText(match.distance, Quantity::Plain)),
            tip_};
        item->setToolTip(0, plainTip(tip.join('\n')));
    }
    showSelection();
}

void MatchList::followScrolling() {
    if (verticalScrollBar()->value() > 0 && verticalScrollBar()->value() > verticalScrollBar()->maximum() - height()) {
        topLevelItemCount() < std::ssize(matches_) ? showFirst(topLevelItemCount() + kRowsAtOnce) : emit moreWanted();
    }
}

std::optional<UnitId> MatchList::currentUnit() const {
    return currentItem() != nullptr ? std::optional(matches_.at(currentIndex().row()).unit) : std::nullopt;
}

void MatchList::pick(int place) {
    if (QTreeWidgetItem* item = topLevelItem(std::min(place, topLevelItemCount() - 1))) {
        setCurrentItem(item, 0, QItemSelectionModel::ClearAndSelect);
        publishSelection();
        emit picked(Match(matches_.at(indexOfTopLevelItem(item))));
    }
}

void MatchList::publishSelection() {
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    std::vector<UnitId> units;
    for (const QModelIndex& index : selectionModel()->selectedRows()) {
        units.push_back(matches_.at(index.row()).unit);
    }
    workspace_.selection.selectUnits(std::move(units), Selection::Mode::Replace, Selection::Cause::Aside);
}

void MatchList::showSelection() {
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    const Selection& selection = workspace_.selection;
    QItemSelection rows;
    for (int place = 0; place < topLevelItemCount() && !selection.wholeNodes(); ++place) {
        if (selection.contains(matches_[place].unit)) {
            rows.select(model()->index(place, 0), model()->index(place, 0));
        }
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void MatchList::keyPressEvent(QKeyEvent* event) {
    const QModelIndex before = currentIndex();
    const bool unmarked = selectedItems().isEmpty();
    if (unmarked && (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up)) {
        setCurrentItem(before.isValid() ? currentItem() : topLevelItem(0)); // the first step is onto the list
    } else {
        HintedList::keyPressEvent(event);
    }
    if (currentItem() != nullptr && currentItem()->isSelected() && (currentIndex() != before || unmarked)) {
        emit picked(Match(matches_.at(currentIndex().row())));
    }
}

void MatchList::startDrag(Qt::DropActions /*actions*/) {
    workspace_.outlet.drag(this, workspace_.outlet.selected());
}

} // namespace smalti
