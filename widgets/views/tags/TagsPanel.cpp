#include "widgets/views/tags/TagsPanel.h"

#include "core/corpus/model/TagEdits.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/views/common/TagMenu.h"

#include <QColorDialog>
#include <QHeaderView>

namespace smalti {
namespace {

constexpr int kTagNumberColumn = 0;
constexpr int kTagNameColumn = 1;
constexpr int kTagCountColumn = 2;

} // namespace

TagsPanel::TagsPanel(Workspace& workspace) : workspace_(workspace), list_(new HintedList<QTreeWidget>) {
    list_->setColumnCount(3);
    styleList(list_, tr("Tags"));
    list_->header()->setSectionResizeMode(kTagNumberColumn, QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(kTagNameColumn, QHeaderView::Stretch);
    list_->setHint(tr("Select units, then press a key from 1 to 9 to tag them."));
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);

    QAction* apply =
        addTagAction(tr("Apply to Selection"), "tag", [this](const Tag& tag) { tagSelection(workspace_, tag.id); });
    apply->setIconText(tr("Apply"));
    addTagAction(tr("Select Its Units"), {}, [this](const Tag& tag) { selectUnits(tag); });
    addTagAction(tr("Show Only This Tag"), {}, [this](const Tag& tag) { filterBy(tag, "="); });
    addTagAction(tr("Filter This Tag Out"), {}, [this](const Tag& tag) { filterBy(tag, "!="); });
    QAction* rename =
        addTagAction(tr("Rename"), {}, [this](const Tag&) { list_->editItem(list_->currentItem(), kTagNameColumn); });
    rename->setShortcut(Qt::Key_F2);
    QAction* colour = addTagAction(tr("Colour…"), {}, [this](const Tag& tag) { chooseColour(tag); });
    addTagAction(tr("Delete Tag"), "remove", [this](const Tag& tag) {
        workspace_.document.apply(tr("Delete Tag"), removeTag(workspace_.corpus(), tag.id));
    })->setShortcut(QKeySequence::Delete);

    QVBoxLayout* column = makeColumn(this);
    column->addWidget(list_, 1);
    column->addLayout(
        makeRow({makeButton(makeAction(this, tr("New Tag"), "add", [this] { addTag(); }), Qt::ToolButtonTextBesideIcon),
                 nullptr, makeButton(apply, Qt::ToolButtonTextBesideIcon)}));

    connect(list_, &QTreeWidget::itemDoubleClicked, this, [rename, colour](QTreeWidgetItem*, int clicked) {
        (clicked == kTagNumberColumn ? colour : rename)->trigger();
    });
    connect(list_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        Tag tag = workspace_.corpus().tag(TagId{item->data(0, Qt::UserRole).toInt()});
        tag.name = item->text(kTagNameColumn).toStdString();
        // Later, because the list is rebuilt, and its editor is still at work on this item.
        QTimer::singleShot(0, this, [this, tag] { define(tr("Rename Tag"), tag); });
    });
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.tags) {
            rebuild();
        }
    });
}

QAction* TagsPanel::addTagAction(const QString& text, const QString& icon, const std::function<void(const Tag&)>& act) {
    return addItemAction(list_, text, icon, [this, act](const QTreeWidgetItem* item) {
        act(workspace_.corpus().tag(TagId{item->data(0, Qt::UserRole).toInt()}));
    });
}

void TagsPanel::rebuild() {
    const Corpus& corpus = workspace_.corpus();
    std::map<TagId, qulonglong> counts;
    for (const TagId tag : corpus.units().tags()) {
        if (tag != TagId::None) {
            ++counts[tag];
        }
    }
    setRowCount(list_, static_cast<int>(corpus.tags().size()));
    const QSignalBlocker blocker(list_);
    int row = 0;
    for (const auto& [id, tag] : corpus.tags()) {
        QTreeWidgetItem* item = list_->topLevelItem(row++);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setData(0, Qt::UserRole, toNumber(id));
        item->setIcon(kTagNumberColumn, dotIcon(tagColour(corpus, id)));
        item->setText(kTagNumberColumn, QString::number(toNumber(id)));
        item->setToolTip(kTagNumberColumn, tr("Double-click to choose its colour"));
        item->setText(kTagNameColumn, toQt(tag.name));
        item->setToolTip(kTagNameColumn, tr("Double-click to name it"));
        item->setText(kTagCountColumn, locale().toString(counts[id]));
        item->setTextAlignment(kTagCountColumn, Qt::AlignRight | Qt::AlignVCenter);
    }
}

void TagsPanel::addTag() {
    const Tag tag = plainTag(unusedTagId(workspace_.corpus()));
    define(tr("New Tag"), tag);
    for (QTreeWidgetItem* item : list_->findItems(QString::number(toNumber(tag.id)), Qt::MatchExactly)) {
        list_->setCurrentItem(item);
        list_->editItem(item, kTagNameColumn);
    }
}

void TagsPanel::define(const QString& step, const Tag& tag) {
    workspace_.notices.attempt([&] { workspace_.document.apply(step, defineTag(workspace_.corpus(), tag)); });
    rebuild();
}

void TagsPanel::chooseColour(const Tag& tag) {
    auto* dialog = new QColorDialog(QColor(tag.colour), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::colorSelected, this, [this, id = tag.id](const QColor& colour) {
        Tag coloured = workspace_.corpus().tag(id);
        coloured.colour = colour.rgb() & 0xFFFFFFU;
        define(tr("Colour Tag"), coloured);
    });
    dialog->open();
}

void TagsPanel::selectUnits(const Tag& tag) {
    const Corpus& corpus = workspace_.corpus();
    workspace_.selection.selectUnits(unitsIn(corpus, poolWhere(corpus, "tag=" + std::to_string(toNumber(tag.id)))));
}

void TagsPanel::filterBy(const Tag& tag, const QString& relation) {
    QString filter = "tag" + relation + QString::number(toNumber(tag.id));
    if (const QString before = workspace_.document.filterText().trimmed(); relation == "!=" && !before.isEmpty()) {
        const bool needsBrackets = parseFilter(before.toStdString()).kind == Filter::Kind::Any;
        filter = (needsBrackets ? '(' + before + ')' : before) + " and " + filter;
    }
    workspace_.notices.attempt([&] { workspace_.document.setFilter(filter); });
}

} // namespace smalti
