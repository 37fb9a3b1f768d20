#include "widgets/tools/common/PiecesPanel.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/HintedList.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/tools/common/PieceActions.h"

#include <QTreeWidget>

namespace smalti {
namespace {

PieceId pieceOfItem(const QTreeWidgetItem* item) {
    return item != nullptr ? PieceId{item->data(0, Qt::UserRole).toLongLong()} : PieceId{};
}

} // namespace

PiecesPanel::PiecesPanel(Workspace& workspace) : workspace_(workspace) {
    auto* list = new HintedList<QTreeWidget>;
    list->setHint(tr("Whatever you make in the tabs below is kept here."));
    list->setColumnCount(2);
    list_ = list;
    styleList(list_, tr("Pieces"));

    const QList<QAction*> actions = makePieceActions(workspace, this, [this] { return current(); });
    actions.constFirst()->setShortcut(Qt::Key_F2);
    actions.constLast()->setShortcut(QKeySequence::Delete);
    for (QAction* action : actions) {
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setEnabled(false);
        connect(list_, &QTreeWidget::currentItemChanged, action,
                [action](const QTreeWidgetItem* item) { action->setEnabled(item != nullptr); });
    }
    list_->addActions(actions);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);

    QVBoxLayout* column = makeColumn(this);
    column->addWidget(list_);
    column->addLayout(makeRow(
        {makeButton(actions[0], Qt::ToolButtonTextOnly), nullptr, makeButton(actions[1]), makeButton(actions[2])}));

    const auto open = [this](const QTreeWidgetItem* item) {
        emit openWanted(pieceOfItem(item));
        list_->setFocus(); // so that the keys go on acting on the piece, and not on a tile of it
    };
    connect(list_, &QTreeWidget::itemClicked, this, open);
    connect(list_, &QTreeWidget::itemActivated, this, open);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.opened || !change.pieces.empty()) {
            const int before = list_->topLevelItemCount();
            showPieces();
            if (!change.opened && list_->topLevelItemCount() > before) {
                list_->scrollToBottom(); // where a new one goes
            }
        }
    });
}

void PiecesPanel::point(PieceId id) {
    showPieces(); // the tab may have heard of a new piece before this list has
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        if (pieceOfItem(list_->topLevelItem(row)) == id) {
            list_->setCurrentItem(list_->topLevelItem(row));
        }
    }
}

void PiecesPanel::resizeEvent(QResizeEvent* /*event*/) {
    list_->scrollToItem(list_->currentItem()); // opening a piece's tab shortens this list
}

PieceId PiecesPanel::current() const {
    return pieceOfItem(list_->currentItem());
}

void PiecesPanel::showPieces() {
    const PieceId highlighted = current();
    const std::map<PieceId, Shared<Piece>>& pieces = workspace_.corpus().pieces();
    setRowCount(list_, static_cast<int>(pieces.size()));
    for (int row = 0; const auto& [id, piece] : pieces) {
        QTreeWidgetItem* item = list_->topLevelItem(row++);
        item->setData(0, Qt::UserRole, qint64{toNumber(id)});
        item->setText(0, toQt(piece->name));
        item->setToolTip(0, plainTip(item->text(0)));
        item->setText(1, kindText(*piece));
        if (id == highlighted) {
            list_->setCurrentItem(item);
        }
    }
}

} // namespace smalti
