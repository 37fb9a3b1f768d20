#include "widgets/views/tags/GroupsPanel.h"

#include "core/corpus/model/Groups.h"
#include "core/corpus/model/TagEdits.h"

namespace smalti {
namespace {

std::string groupOfItem(const QTreeWidgetItem* item) {
    return item->data(0, Qt::UserRole).toByteArray().toStdString();
}

} // namespace

GroupsPanel::GroupsPanel(Workspace& workspace)
    : workspace_(workspace), list_(new HintedList<QTreeWidget>),
      new_(makeAction(this, tr("New &Group"), "add", [this] { addGroup(); }, Qt::CTRL | Qt::Key_G)) {
    list_->setColumnCount(2);
    styleList(list_, tr("Groups"));
    list_->setHint(tr("A group keeps a selection, or what a filter shows, under a name."));
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    new_->setToolTip(tr("Group the selected units, or all that are shown if none is selected"));
    new_->setEnabled(false);

    QAction* select = addGroupAction(tr("Select Its Units"), {}, [this](const std::string& name) {
        workspace_.selection.selectUnits(unitsWith(workspace_.corpus(), groupFromName(workspace_.corpus(), name).id));
    });
    QAction* only = addGroupAction(tr("Show Only This Group"), "filter", [this](const std::string& name) {
        workspace_.notices.attempt([&] { workspace_.document.setFilter(toQt("group=" + quotedForFilter(name))); });
    });
    QAction* join = addGroupAction(tr("Add Selection to Group"), "tag", [this](const std::string& name) {
        edit(tr("Add to Group"), [&] { return joinGroup(workspace_.corpus(), name, workspace_.selection.units()); });
    });
    addGroupAction(tr("Take Selection out of Group"), {}, [this](const std::string& name) {
        edit(tr("Take out of Group"),
             [&] { return leaveGroup(workspace_.corpus(), name, workspace_.selection.units()); });
    });
    addGroupAction(tr("Rename"), {}, [this](const std::string&) {
        list_->editItem(list_->currentItem());
    })->setShortcut(Qt::Key_F2);
    addGroupAction(tr("Delete Group"), "remove", [this](const std::string& name) {
        edit(tr("Delete Group"), [&] { return removeGroup(workspace_.corpus(), name); });
    })->setShortcut(QKeySequence::Delete);

    QVBoxLayout* column = makeColumn(this);
    column->addWidget(list_, 1);
    column->addLayout(
        makeRow({makeButton(new_, Qt::ToolButtonTextBesideIcon), nullptr, makeButton(join), makeButton(only)}));

    connect(list_, &QTreeWidget::itemActivated, select, &QAction::trigger);
    connect(list_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        // Later, because the list is rebuilt, and its editor is still at work on this item.
        QTimer::singleShot(0, this, [this, from = groupOfItem(item), to = item->text(0).toStdString()] {
            edit(tr("Rename Group"), [&] { return renameGroup(workspace_.corpus(), from, to); });
        });
    });
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        new_->setEnabled(!workspace_.document.pool().empty());
        if (change.tags) {
            rebuild();
        }
    });
}

QAction* GroupsPanel::addGroupAction(const QString& text, const QString& icon,
                                     const std::function<void(const std::string&)>& act) {
    return addItemAction(list_, text, icon, [act](const QTreeWidgetItem* item) { act(groupOfItem(item)); });
}

void GroupsPanel::edit(const QString& step, const std::function<Edit()>& make) {
    workspace_.notices.attempt([&] { workspace_.document.apply(step, make()); });
    rebuild();
}

void GroupsPanel::rebuild() {
    const Corpus& corpus = workspace_.corpus();
    setRowCount(list_, static_cast<int>(corpus.groups().size()));
    const QSignalBlocker blocker(list_);
    int row = 0;
    std::map<TagId, std::size_t> counts = corpus.groups().empty() ? std::map<TagId, std::size_t>() : countTags(corpus);
    for (const Tag& group : sortedGroups(corpus)) {
        QTreeWidgetItem* item = list_->topLevelItem(row++);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setData(0, Qt::UserRole, QByteArray::fromStdString(group.name));
        item->setText(0, toQt(group.name));
        item->setToolTip(0, tr("Double-click to select its units, and right-click for more"));
        item->setText(1, locale().toString(qulonglong{counts[group.id]}));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
}

void GroupsPanel::addGroup() {
    const Corpus& corpus = workspace_.corpus();
    QString name;
    for (int number = 1; name.isEmpty() || corpus.findGroup(name.toStdString()); ++number) {
        name = tr("Group %1").arg(number);
    }
    const std::vector<UnitId>& selected = workspace_.selection.units();
    edit(tr("New Group"), [&] {
        return joinGroup(corpus, name.toStdString(),
                         selected.empty() ? unitsIn(corpus, workspace_.document.pool()) : selected);
    });
    emit attentionWanted();
    for (QTreeWidgetItem* item : list_->findItems(name, Qt::MatchExactly)) {
        list_->setCurrentItem(item);
        list_->editItem(item);
    }
}

} // namespace smalti
