#include "widgets/views/sounds/SoundsPanel.h"

#include "widgets/kit/controls/SegmentationForm.h"
#include "widgets/kit/style/Icons.h"

#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace smalti {

SoundsPanel::SoundsPanel(Workspace& workspace, const QList<QAction*>& addActions)
    : workspace_(workspace), tree_(new SoundTree), model_(new SoundTreeModel(workspace, this)) {
    tree_->setModel(model_);
    tree_->setObjectName("soundTree");
    styleList(tree_, tr("Sounds"));
    tree_->setHint(tr("Drop sound files or folders anywhere in the window."));
    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    tree_->setDragDropMode(QAbstractItemView::DragDrop);
    tree_->setDragDropOverwriteMode(true); // a drop is always on a node, never between two
    tree_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    tree_->setIndentation(14);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    tree_->setExpandsOnDoubleClick(false);
    const auto play = [this] {
        if (tree_->currentIndex().isValid()) {
            workspace_.audition.playNode(SoundTreeModel::nodeAt(tree_->currentIndex()));
        }
    };
    tree_->addAction(makeAction(this, tr("&Play Sound"), "play", play));

    QToolButton* add = makeMenuButton(tr("Add"), "add", new QMenu(this));
    add->menu()->addActions(addActions);
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(tree_, 1);
    column->addLayout(makeRow({add, nullptr, makeCutButton()}));

    connect(tree_, &QTreeView::activated, this, play);
    connect(tree_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &SoundsPanel::publishSelection);
    connect(tree_, &QTreeView::pressed, this, &SoundsPanel::publishSelection);
    connect(tree_, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { collapsed_.insert(SoundTreeModel::nodeAt(index)); });
    connect(tree_, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { collapsed_.erase(SoundTreeModel::nodeAt(index)); });
    connect(model_, &QAbstractItemModel::modelAboutToBeReset, this,
            [this] { scrollBeforeReset_ = tree_->verticalScrollBar()->value(); });
    connect(&workspace.importer, &Importer::busyChanged, this, &SoundsPanel::revealImport);
    connect(model_, &QAbstractItemModel::modelReset, this, &SoundsPanel::restoreAfterReset);
    connect(&workspace.selection, &Selection::changed, this, [this] { showSelection(true); });
}

void SoundsPanel::revealImport() {
    if (workspace_.importer.busy()) {
        firstImported_ = firstImported_.value_or(workspace_.corpus().freshIds().node());
    } else if (const std::optional<NodeId> first = std::exchange(firstImported_, std::nullopt)) {
        tree_->scrollTo(model_->indexOf(*first), QAbstractItemView::PositionAtTop);
    }
}

void SoundsPanel::renameCurrent() {
    tree_->edit(tree_->currentIndex().siblingAtColumn(0));
}

QWidget* SoundsPanel::makeCutButton() {
    auto* form = new SegmentationForm(tr("Cut new sounds"));
    QToolButton* button = makePopupButton({}, "cut", form);
    button->setToolTip(tr("How the next sounds that you add are cut into units"));
    Importer& importer = workspace_.importer;
    const auto show = [form, button, &importer] {
        form->setValue(importer.segmentation());
        button->setText(coreText(infoOf(importer.segmentation().method).label));
    };
    show();
    connect(&importer, &Importer::segmentationChanged, form, show);
    connect(form, &SegmentationForm::edited, form, [form, &importer] { importer.setSegmentation(form->value()); });
    return button;
}

void SoundsPanel::publishSelection() {
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    std::vector<NodeId> nodes;
    for (const QModelIndex& index : tree_->selectionModel()->selectedRows()) {
        nodes.push_back(SoundTreeModel::nodeAt(index));
    }
    const NodeId focused = SoundTreeModel::nodeAt(tree_->currentIndex());
    std::optional<NodeId> current;
    if (!nodes.empty()) {
        current = std::find(nodes.begin(), nodes.end(), focused) != nodes.end() ? focused : nodes.front();
    }
    workspace_.selection.selectNodes(std::move(nodes), current);
}

void SoundsPanel::showSelection(bool scroll) {
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    QItemSelection rows;
    for (const NodeId node : workspace_.selection.nodes()) {
        const QModelIndex index = model_->indexOf(node);
        if (!index.isValid()) {
            continue;
        }
        if (!rows.isEmpty() && rows.back().parent() == index.parent() && rows.back().bottom() + 1 == index.row()) {
            rows.back() = QItemSelectionRange(rows.back().topLeft(), index.siblingAtColumn(1));
        } else {
            rows.select(index, index.siblingAtColumn(1));
        }
    }
    tree_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    const QModelIndex current = model_->indexOf(workspace_.selection.currentNode().value_or(NodeId{}));
    if (current.isValid() && current != tree_->currentIndex().siblingAtColumn(0)) {
        tree_->setAutoScroll(scroll);
        tree_->selectionModel()->setCurrentIndex(current, QItemSelectionModel::NoUpdate);
        tree_->setAutoScroll(true);
    }
}

void SoundsPanel::restoreAfterReset() {
    std::set<NodeId> parents;
    for (const Node& node : workspace_.corpus().nodes()) {
        if (node.parent) {
            parents.insert(*node.parent);
        }
    }
    // One by one, since expandAll() would also keep an index for every leaf.
    for (const NodeId parent : parents) {
        if (!collapsed_.contains(parent)) {
            tree_->expand(model_->indexOf(parent));
        }
    }
    tree_->setRootIsDecorated(!parents.empty());
    tree_->doItemsLayout();
    tree_->verticalScrollBar()->setValue(scrollBeforeReset_);
    showSelection(false);
}

} // namespace smalti
