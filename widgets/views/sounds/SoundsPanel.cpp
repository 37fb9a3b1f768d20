#include "widgets/views/sounds/SoundsPanel.h"

#include "widgets/kit/controls/SegmentationForm.h"
#include "widgets/kit/style/Icons.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace smalti {

namespace {

bool isAmong(const Folder& folder, const std::vector<std::string>& chosen) {
    return chosen.empty() ||
           std::ranges::any_of(chosen, [&](const std::string& path) { return liesIn(folder.path, path); });
}

} // namespace

SoundsPanel::SoundsPanel(Workspace& workspace, const QList<QAction*>& addActions)
    : workspace_(workspace), tree_(new SoundTree), model_(new SoundTreeModel(workspace, this)),
      openRows_(new OpenRows(workspace, *model_, *tree_)) {
    tree_->setModel(model_);
    tree_->setObjectName("soundTree");
    styleList(tree_, tr("Sounds"));
    tree_->setHint(tr("Drop sound files or folders here."));
    tree_->setRootIsDecorated(true);
    tree_->header()->setSectionResizeMode(1, QHeaderView::Fixed);
    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    tree_->setDragDropMode(QAbstractItemView::DragDrop);
    tree_->setDragDropOverwriteMode(true); // a drop is always on a node, never between two
    tree_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    tree_->setIndentation(11);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    tree_->setExpandsOnDoubleClick(false);
    const auto play = [this] {
        if (const std::optional<NodeId> node = model_->nodeAt(tree_->currentIndex())) {
            workspace_.audition.playNode(*node);
        }
    };
    QAction* playing = makeAction(this, tr("&Play Sound"), "play", play);
    tree_->addAction(playing);
    connect(tree_->selectionModel(), &QItemSelectionModel::currentChanged, playing,
            [this, playing](const QModelIndex& index) { playing->setVisible(model_->nodeAt(index).has_value()); });
    addFolderActions();

    QToolButton* add = makeMenuButton(tr("Add"), "add", new QMenu(this));
    add->menu()->addActions(addActions);
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(tree_, 1);
    column->addLayout(makeRow({add, nullptr, makeCutButton()}));

    connect(tree_, &QTreeView::activated, this, play);
    connect(tree_, &SoundTree::reached, this, &SoundsPanel::reach);
    connect(tree_, &SoundTree::dragWanted, this,
            [this] { workspace_.outlet.drag(tree_, workspace_.outlet.selected()); });
    connect(tree_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &SoundsPanel::publishSelection);
    connect(tree_, &QTreeView::pressed, this, &SoundsPanel::publishSelection);
    for (const auto signal : {&QTreeView::pressed, &QTreeView::clicked, &QTreeView::activated}) {
        connect(tree_, signal, this, &SoundsPanel::narrowToChosenFolders);
    }
    connect(tree_, &QTreeView::expanded, this, [this] {
        if (!syncing_) {
            showSelection();
            fitCounts();
        }
    });
    connect(model_, &SoundTreeModel::looksChanged, tree_->viewport(), qOverload<>(&QWidget::update));
    connect(model_, &QAbstractItemModel::modelAboutToBeReset, this,
            [this] { scrollBeforeReset_ = tree_->verticalScrollBar()->value(); });
    connect(model_, &QAbstractItemModel::modelReset, this, &SoundsPanel::restoreAfterReset);
    connect(&workspace.importer, &Importer::busyChanged, this, &SoundsPanel::revealImport);
    connect(&workspace.selection, &Selection::changed, this, &SoundsPanel::followSelection);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.nodes || change.filtered) {
            fitCounts();
        }
    });
}

void SoundsPanel::addFolderActions() {
    const auto place = [this] {
        const SoundRow& row = model_->rowAt(tree_->currentIndex());
        return row.kind == SoundRow::Kind::Folder ? model_->outline().folders()[row.index].place
                                                  : std::filesystem::path();
    };
    QAction* addNew = makeAction(this, tr("Add &What Is New in This Folder"), "again", [this, place] {
        if (!place().empty()) {
            workspace_.importer.addNew({place()});
        }
    });
    addNew->setVisible(false);
    tree_->addAction(addNew);
    connect(tree_->selectionModel(), &QItemSelectionModel::currentChanged, addNew,
            [addNew, place] { addNew->setVisible(!place().empty()); });
}

void SoundsPanel::reach(const QModelIndex& index) {
    if (const std::optional<NodeId> node = model_->nodeAt(index)) {
        workspace_.audition.playNode(*node);
    } else if (QGuiApplication::mouseButtons() != Qt::NoButton) { // the keyboard passes by without opening them all
        tree_->expand(index.siblingAtColumn(0));
    }
}

void SoundsPanel::goToFirstSound() {
    const QModelIndexList rows = openRows_->rowsInSight();
    const auto first = std::ranges::find_if(rows, [this](const QModelIndex& index) {
        const std::optional<NodeId> node = model_->nodeAt(index);
        return node && isAmong(workspace_.corpus().folderOf(*node), workspace_.document.folders());
    });
    tree_->setFocus();
    if (first != rows.end()) {
        tree_->setCurrentIndex(*first);
        reach(*first);
    }
}

void SoundsPanel::revealImport() {
    if (workspace_.importer.busy()) {
        firstImported_ = firstImported_.value_or(workspace_.corpus().freshIds().node());
    } else if (const std::optional<NodeId> first = std::exchange(firstImported_, std::nullopt)) {
        QModelIndex inSight = model_->indexOf(*first);
        for (QModelIndex above = inSight.parent(); above.isValid(); above = above.parent()) {
            inSight = tree_->isExpanded(above) ? inSight : above;
        }
        tree_->scrollTo(inSight);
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
    const SoundOutline& outline = model_->outline();
    openRows_->keepRevealed();
    chosenFolders_.clear();
    std::vector<NodeId> nodes;
    std::optional<NodeId> current;
    for (const QModelIndex& index : tree_->selectionModel()->selectedRows()) {
        const SoundRow& row = model_->rowAt(index);
        row.addNodes(outline, nodes);
        if (row.kind != SoundRow::Kind::Node) {

            chosenFolders_.insert(row.key(outline));
        } else if (!current || index == tree_->currentIndex().siblingAtColumn(0)) {
            current = model_->nodeAt(index);
        }
    }

    if (current) {
        chosenFolders_.clear();
        widenFolders(nodes);
        currentRow_ = openRows_->rowsInSight().indexOf(tree_->currentIndex().siblingAtColumn(0));
    }
    // A folder says where to look, so the matches go on being those of what was chosen before.
    workspace_.selection.selectNodes(std::move(nodes), current,
                                     current ? Selection::Cause::Choice : Selection::Cause::Aside);
}

/// Not when the arrow keys merely pass a folder on their way through what a filter has found.
void SoundsPanel::narrowToChosenFolders() {
    std::vector<std::string> paths;
    for (const QModelIndex& index :
         chosenFolders_.empty() ? QModelIndexList() : tree_->selectionModel()->selectedRows()) {
        paths.push_back(model_->outline().folders()[model_->rowAt(index).index].path);
    }
    if (!paths.empty()) {
        workspace_.document.setFolders(std::ranges::count(paths, "") > 0 ? std::vector<std::string>() : paths);
    }
}

void SoundsPanel::widenFolders(const std::vector<NodeId>& nodes) {
    const Corpus& corpus = workspace_.corpus();
    const auto isInside = [&](NodeId node) { return isAmong(corpus.folderOf(node), workspace_.document.folders()); };
    if (!std::ranges::all_of(nodes, isInside)) {
        workspace_.document.setFolders(nodes.size() == 1 ? std::vector{corpus.folderOf(nodes.front()).path}
                                                         : std::vector<std::string>());
    }
}

void SoundsPanel::followSelection() {
    if (syncing_) {
        return;
    }
    const Selection& selection = workspace_.selection;
    if (selection.cause() != Selection::Cause::Pool) {
        const QScopedValueRollback guard(syncing_, true);
        chosenFolders_.clear();
        const QModelIndex current = model_->indexOf(selection.currentNode().value_or(NodeId{}));
        if (current.isValid() && !selection.nodes().empty()) {
            openRows_->reveal(current);
            tree_->selectionModel()->setCurrentIndex(current, QItemSelectionModel::NoUpdate);
            tree_->scrollTo(current);
        }
    }
    showSelection();
    fitCounts();
}

void SoundsPanel::showSelection() {
    const QScopedValueRollback guard(syncing_, true);
    const std::vector<NodeId>& nodes = workspace_.selection.nodes();
    QItemSelection rows;
    for (const QModelIndex& index :
         nodes.empty() && chosenFolders_.empty() ? QModelIndexList() : openRows_->rowsInSight()) {
        const std::optional<NodeId> node = model_->nodeAt(index);
        if (node ? !chosenFolders_.empty() || !std::ranges::binary_search(nodes, *node)
                 : !chosenFolders_.contains(model_->rowAt(index).key(model_->outline()))) {
            continue;
        }
        if (!rows.isEmpty() && rows.back().bottom() + 1 == index.row() && rows.back().parent() == index.parent()) {
            rows.back() = QItemSelectionRange(rows.back().topLeft(), index.siblingAtColumn(1));
        } else {
            rows.select(index, index.siblingAtColumn(1));
        }
    }
    tree_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void SoundsPanel::fitCounts() {
    constexpr int kPadding = 12;
    const SoundOutline& outline = model_->outline();
    QString longest = locale().toString(qulonglong{outline.folder(0).filesListed});
    for (const QModelIndex& index : openRows_->rowsInSight()) {
        const SoundRow& row = model_->rowAt(index);
        if (row.kind == SoundRow::Kind::Node &&
            (outline.node(row.index).units > 1 || outline.corpus().nodes()[row.index].missing)) {
            const QString count = index.siblingAtColumn(1).data().toString();
            longest = count.size() > longest.size() ? count : longest;
        }
    }
    static const QRegularExpression kDigit("[0-9]");
    tree_->setColumnWidth(1, fontMetrics().horizontalAdvance(longest.replace(kDigit, "0")) + kPadding);
}

void SoundsPanel::restoreAfterReset() {
    const Selection& selection = workspace_.selection;
    const bool sameFilter =
        std::exchange(filterBeforeReset_, workspace_.document.filterText()) == workspace_.document.filterText();
    {
        const QScopedValueRollback guard(syncing_, true);
        openRows_->restore();
        const QModelIndex current = model_->indexOf(selection.currentNode().value_or(NodeId{}));
        if (current.isValid() && chosenFolders_.empty() && !selection.nodes().empty()) {
            openRows_->reveal(current);
            tree_->setAutoScroll(false);
            tree_->selectionModel()->setCurrentIndex(current, QItemSelectionModel::NoUpdate);
            tree_->setAutoScroll(true);
        }
        tree_->doItemsLayout();
        tree_->verticalScrollBar()->setValue(sameFilter ? scrollBeforeReset_ : 0);
        if (!sameFilter && tree_->currentIndex().isValid()) {
            tree_->scrollTo(tree_->currentIndex(), QAbstractItemView::PositionAtCenter);
        } else if (sameFilter && selection.nodes().empty() && tree_->hasFocus() && currentRow_ > 0) {
            // A sound has been removed, and the arrow keys go on from where it was.
            tree_->selectionModel()->setCurrentIndex(openRows_->rowsInSight().value(currentRow_ - 1),
                                                     QItemSelectionModel::NoUpdate);
        }
    }
    showSelection();
    if (!chosenFolders_.empty() && !syncing_) {
        publishSelection(); // the folders list other sounds now
    }
}

} // namespace smalti
