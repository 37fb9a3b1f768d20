#include "widgets/views/table/UnitTablePanel.h"

#include "widgets/kit/controls/Controls.h"

#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTableView>

namespace smalti {

namespace {

/// Its selected rows drag out as files.
class DraggingTable : public QTableView {
public:
    explicit DraggingTable(Outlet& outlet) : outlet_(outlet) { setDragDropMode(DragOnly); }

protected:
    void startDrag(Qt::DropActions /*actions*/) override { outlet_.drag(this, outlet_.selected()); }

private:
    Outlet& outlet_;
};

/// The first and the last row of each.
using RowRanges = std::vector<std::pair<int, int>>;

/// The first `most` runs of selected units among the table's rows from `first` up to `end`.
RowRanges rangesWithin(std::span<const Row> shown, const RowMask& selected, int first, int end, std::size_t most) {
    RowRanges ranges;
    for (int row = first; row < end && ranges.size() < most; ++row) {
        if (selected[shown[row]] != 0) {
            const int top = row;
            while (row + 1 < end && selected[shown[row + 1]] != 0) {
                ++row;
            }
            ranges.emplace_back(top, row);
        }
    }
    return ranges;
}

} // namespace

UnitTablePanel::UnitTablePanel(Workspace& workspace, QMenu* unitMenu)
    : workspace_(workspace), model_(new UnitTableModel(workspace, this)), table_(new DraggingTable(workspace.outlet)) {
    table_->setModel(model_);
    table_->setAccessibleName(tr("Units"));
    table_->setFrameShape(QFrame::NoFrame);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setTabKeyNavigation(false);
    table_->setTextElideMode(Qt::ElideMiddle);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setMinimumSectionSize(0);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    table_->horizontalHeader()->setHighlightSections(false);
    // With the table's selection, each heading would ask of every row whether it is selected.
    table_->horizontalHeader()->setSelectionModel(new QItemSelectionModel(model_, this));
    table_->horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
    table_->setSortingEnabled(true);

    auto* views = new QComboBox;
    views->setAccessibleName(tr("Columns"));
    views->addItems({tr("All"), tr("Index"), tr("Power"), tr("MFCC")});
    QAction* csv = makeAction(this, tr("Export CSV…"), "export", [this] {
        if (!model_->refreshing()) { // or else its rows are those of an earlier corpus
            emit exportWanted(model_->rows());
        }
    });
    csv->setToolTip(tr("Write these units, in this order, with every column"));
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(
        makeRow({makeLabel(tr("Columns")), views, nullptr, makeButton(csv, Qt::ToolButtonTextBesideIcon)}));
    column->addWidget(table_, 1);
    fitColumns();

    connect(views, &QComboBox::currentIndexChanged, this, [this](int view) {
        model_->setView(static_cast<UnitTableModel::View>(view));
        table_->sortByColumn(0, Qt::AscendingOrder);
        fitColumns();
    });
    connect(table_, &QWidget::customContextMenuRequested, unitMenu,
            [this, unitMenu](QPoint at) { unitMenu->popup(table_->viewport()->mapToGlobal(at)); });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &UnitTablePanel::publishSelection);
    connect(model_, &QAbstractItemModel::modelAboutToBeReset, this,
            [this] { scrolled_ = table_->verticalScrollBar()->value(); });
    connect(model_, &QAbstractItemModel::modelReset, this, [this] {
        table_->verticalScrollBar()->setValue(scrolled_);
        showSelection();
    });
    connect(table_->verticalScrollBar(), &QScrollBar::valueChanged, this, [this] {
        if (showsPart_) {
            showSelection();
        }
    });
    connect(&workspace.selection, &Selection::changed, this, &UnitTablePanel::showSelection);
    connect(&workspace.audition, &Audition::soundingUnitsChanged, table_->viewport(), qOverload<>(&QWidget::update));
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        stale_ = stale_ || change.pool || change.nodes || change.tags || change.descriptors || change.imported;
        refresh();
    });
}

void UnitTablePanel::showEvent(QShowEvent* /*event*/) {
    refresh();
    showSelection();
}

void UnitTablePanel::refresh() {
    if (isVisible() && std::exchange(stale_, false)) {
        model_->refresh();
    }
}

void UnitTablePanel::fitColumns() {
    for (int section = 0; section < model_->columnCount({}); ++section) {
        const int heading =
            fontMetrics().horizontalAdvance(model_->headerData(section, Qt::Horizontal, Qt::DisplayRole).toString());
        table_->setColumnWidth(section, section == 1 ? 250 : std::max(section == 2 ? 120 : 70, heading + 26));
    }
}

void UnitTablePanel::showSelection() {
    if (syncing_ || stale_ || !isVisible()) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    // Qt takes time for each range, so of a great many it is given only those around the rows in sight.
    constexpr std::size_t kMostRanges = 1'000;
    constexpr int kAround = 300;
    const UnitTable& units = model_->corpus().units();
    RowMask selected(units.size());
    units.forRowsOf(workspace_.selection.units(), [&](Row row) { selected[row] = 1; });
    const int rows = model_->rowCount({});
    RowRanges found = rangesWithin(model_->rows(), selected, 0, rows, kMostRanges + 1);
    showsPart_ = found.size() > kMostRanges;
    if (showsPart_) {
        const int top = std::max(0, table_->rowAt(0));
        found = rangesWithin(model_->rows(), selected, std::max(0, top - kAround), std::min(rows, top + 2 * kAround),
                             kMostRanges);
    }
    QItemSelection ranges;
    for (const auto& [first, last] : found) {
        ranges.append({model_->index(first, 0), model_->index(last, model_->columnCount({}) - 1)});
    }
    table_->selectionModel()->select(ranges, QItemSelectionModel::ClearAndSelect);
    if (workspace_.selection.currentUnit() && !ranges.isEmpty()) {
        const QModelIndex current = model_->index(ranges.front().top(), std::max(0, table_->columnAt(0)));
        table_->selectionModel()->setCurrentIndex(current, QItemSelectionModel::NoUpdate);
    }
}

std::vector<UnitId> UnitTablePanel::unitsIn(const QItemSelection& ranges) const {
    const UnitTable& table = model_->corpus().units();
    RowMask chosen(table.size());
    for (const QItemSelectionRange& range : ranges) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            chosen[model_->rows()[row]] = 1;
        }
    }
    std::vector<UnitId> units; // in rising order, which spares the selection a sort
    for (Row row = 0; row < chosen.size(); ++row) {
        if (chosen[row] != 0) {
            units.push_back(table.ids()[row]);
        }
    }
    return units;
}

void UnitTablePanel::publishSelection(const QItemSelection& added, const QItemSelection& removed) {
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    if (showsPart_ && QGuiApplication::keyboardModifiers().testFlag(Qt::ControlModifier)) {
        workspace_.selection.selectUnits(unitsIn(removed), Selection::Mode::Subtract);
        workspace_.selection.selectUnits(unitsIn(added), Selection::Mode::Add);
        return;
    }
    showsPart_ = false;
    std::vector<UnitId> units = unitsIn(table_->selectionModel()->selection());
    if (units.size() == 1) {
        workspace_.audition.playUnit(units.front());
    }
    workspace_.selection.selectUnits(std::move(units));
}

} // namespace smalti
