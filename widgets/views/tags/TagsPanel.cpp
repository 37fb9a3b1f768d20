#include "widgets/views/tags/TagsPanel.h"

#include "core/corpus/model/TagEdits.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/views/common/Tagging.h"

#include <QColorDialog>
#include <QHeaderView>

namespace smalti {
namespace {

constexpr int kTagNumberColumn = 0;
constexpr int kTagNameColumn = 1;
constexpr int kTagCountColumn = 2;

TagId tagOfItem(const QTreeWidgetItem* item) {
    return TagId{item->data(0, Qt::UserRole).toLongLong()};
}

} // namespace

TagsPanel::TagsPanel(Workspace& workspace)
    : workspace_(workspace), list_(new HintedList<QTreeWidget>), field_(new TagField(workspace)) {
    list_->setColumnCount(3);
    styleList(list_, tr("Tags"));
    list_->header()->setSectionResizeMode(kTagNumberColumn, QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(kTagNameColumn, QHeaderView::Stretch);
    list_->setHint(tr("Select units, then type a name below, or press 1 to 9. * gives a star."));
    list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);

    addTagAction(tr("Give to the Selection, or Take Away"), "tag",
                 [this](const Tag& tag) { toggleTag(workspace_, tag.id); });
    addTagAction(tr("Select Its Units"), {},
                 [this](const Tag& tag) { workspace_.selection.selectUnits(unitsWith(workspace_.corpus(), tag.id)); });
    addTagAction(tr("Suggest More Like These"), "suggest",
                 [this](const Tag& tag) { askForSuggestions(tag.id == TagId::Star ? TagId::None : tag.id); });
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
    column->addLayout(makeRow({field_, makeButton(makeAction(this, tr("New Tag"), "add", [this] { addTag(); })),
                               makeButton(makeAction(this, tr("Suggest Tags for the Rest"), "suggest",
                                                     [this] { askForSuggestions(TagId::None); }))}));

    connect(list_, &QTreeWidget::currentItemChanged, this, [rename, colour](const QTreeWidgetItem* item) {
        rename->setEnabled(item != nullptr && tagOfItem(item) != TagId::Star);
        colour->setEnabled(rename->isEnabled());
    });
    connect(list_, &QTreeWidget::itemDoubleClicked, this, [rename](QTreeWidgetItem*, int clicked) {
        if (clicked != kTagNumberColumn) {
            rename->trigger();
        }
    });
    connect(list_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item, int changed) {
        Tag tag = workspace_.corpus().tag(tagOfItem(item));
        tag.name = item->text(kTagNameColumn).toStdString();
        // Later, because the list is rebuilt, and its editor is still at work on this item.
        QTimer::singleShot(0, this, [this, tag, changed] {
            changed == kTagNameColumn ? define(tr("Rename Tag"), tag) : toggleTag(workspace_, tag.id);
            showSelection();
        });
    });
    connect(&workspace.selection, &Selection::changed, this, &TagsPanel::showSelection);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.tags) {
            rebuild();
        }
    });
}

QAction* TagsPanel::addTagAction(const QString& text, const QString& icon, const std::function<void(const Tag&)>& act) {
    return addItemAction(list_, text, icon,
                         [this, act](const QTreeWidgetItem* item) { act(workspace_.corpus().tag(tagOfItem(item))); });
}

void TagsPanel::rebuild() {
    const Corpus& corpus = workspace_.corpus();
    std::map<TagId, std::size_t> counts = countTags(corpus);
    std::vector<TagId> listed(counts.contains(TagId::Star) ? 1 : 0, TagId::Star);
    std::ranges::transform(corpus.tags(), std::back_inserter(listed), [](const auto& entry) { return entry.first; });
    setRowCount(list_, static_cast<int>(listed.size()));
    const QSignalBlocker blocker(list_);
    int row = 0;
    for (const TagId id : listed) {
        const bool star = id == TagId::Star;
        QTreeWidgetItem* item = list_->topLevelItem(row++);
        item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, !star));
        item->setData(0, Qt::UserRole, qlonglong{toNumber(id)});
        item->setIcon(kTagNumberColumn, star ? svgIcon("starred") : dotIcon(tagColour(corpus, id)));
        item->setText(kTagNumberColumn, star ? "*" : QString::number(toNumber(id)));
        item->setToolTip(kTagNumberColumn, tr("Tick it to give it to the selection"));
        item->setText(kTagNameColumn, star ? tagText({id}) : toQt(corpus.tag(id).name));
        item->setToolTip(kTagNameColumn, star ? QString() : tr("Double-click to name it, and right-click for more"));
        item->setText(kTagCountColumn, locale().toString(qulonglong{counts[id]}));
        item->setTextAlignment(kTagCountColumn, Qt::AlignRight | Qt::AlignVCenter);
    }
    showSelection();
}

void TagsPanel::showSelection() {
    std::map<TagId, std::size_t> counts =
        list_->topLevelItemCount() > 0 ? tagsOfSelection(workspace_) : std::map<TagId, std::size_t>();
    const QSignalBlocker blocker(list_);
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        const std::size_t count = counts[tagOfItem(list_->topLevelItem(row))];
        const Qt::CheckState some = count == workspace_.selection.units().size() ? Qt::Checked : Qt::PartiallyChecked;
        list_->topLevelItem(row)->setCheckState(kTagNumberColumn, count == 0 ? Qt::Unchecked : some);
    }
}

void TagsPanel::askForSuggestions(TagId tag) {
    workspace_.suggestions.setOnlyTag(tag);
    emit suggestionsWanted();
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

void TagsPanel::filterBy(const Tag& tag, const QString& relation) {
    const QString only =
        tag.id == TagId::Star ? "star" + relation + "yes" : "tag" + relation + QString::number(toNumber(tag.id));
    const QString before = relation == "!=" ? workspace_.document.filterText() : QString();
    workspace_.notices.attempt(
        [&] { workspace_.document.setFilter(toQt(bothFilters(before.toStdString(), only.toStdString()))); });
}

} // namespace smalti
