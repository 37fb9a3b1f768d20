#include "widgets/views/table/UnitTablePanel.h"

#include "widgets/kit/controls/Controls.h"

#include <QComboBox>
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
    table_->horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
    table_->setSortingEnabled(true);

    auto* views = new QComboBox;
    views->setAccessibleName(tr("Columns"));
    views->addItems({tr("All"), tr("Index"), tr("Power"), tr("MFCC")});
    QAction* csv = makeAction(this, tr("Export CSV…"), "export", [this] { emit exportWanted(model_->rows()); });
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
    connect(model_, &QAbstractItemModel::modelReset, this, &UnitTablePanel::showSelection);
    connect(&workspace.selection, &Selection::changed, this, &UnitTablePanel::showSelection);
    connect(&workspace.audition, &Audition::soundingUnitsChanged, table_->viewport(), qOverload<>(&QWidget::update));
    connect(&workspace.document, &Document::changed, this, [this] {
        stale_ = true;
        refresh();
    });
}

void UnitTablePanel::showEvent(QShowEvent* /*event*/) {
    refresh();
    showSelection();
}

void UnitTablePanel::refresh() {
    if (isVisible() && std::exchange(stale_, false)) {
        const int scrolled = table_->verticalScrollBar()->value();
        model_->refresh();
        table_->verticalScrollBar()->setValue(scrolled);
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
    const int rows = model_->rowCount({});
    const auto selected = [this](int row) { return workspace_.selection.contains(model_->unitAt(row)); };
    QItemSelection ranges;
    for (int row = 0; row < rows; ++row) {
        if (selected(row)) {
            const int first = row;
            while (row + 1 < rows && selected(row + 1)) {
                ++row;
            }
            ranges.append({model_->index(first, 0), model_->index(row, model_->columnCount({}) - 1)});
        }
    }
    table_->selectionModel()->select(ranges, QItemSelectionModel::ClearAndSelect);
    if (workspace_.selection.currentUnit() && !ranges.isEmpty()) {
        const QModelIndex current = model_->index(ranges.front().top(), std::max(0, table_->columnAt(0)));
        table_->selectionModel()->setCurrentIndex(current, QItemSelectionModel::NoUpdate);
    }
}

void UnitTablePanel::publishSelection() {
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    std::vector<UnitId> units;
    for (const QItemSelectionRange& range : table_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            units.push_back(model_->unitAt(row));
        }
    }
    if (units.size() == 1) {
        workspace_.audition.playUnit(units.front());
    }
    workspace_.selection.selectUnits(std::move(units));
}

} // namespace smalti
