#include "widgets/views/common/TagMenu.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/views/common/Tagging.h"

namespace smalti {
namespace {

constexpr int kTagKeys = 9;

} // namespace

TagMenu::TagMenu(Workspace& workspace, QWidget* parent) : QMenu(tr("&Tag"), parent), workspace_(workspace) {
    setIcon(svgIcon("tag"));
    addAction(makeAction(this, tr("By &Name…"), {}, [this] { emit nameWanted(); }, Qt::CTRL | Qt::Key_L));
    addAction(makeAction(this, tr("By &Folder"), "folder", [this] { tagSelectionByFolder(workspace_); }));
    addAction(makeAction(this, tr("&Take All Tags Away"), {}, [this] { untagSelection(workspace_); }, Qt::Key_0));
    addSeparator();
    accept_ = makeAction(
        this, tr("&Accept the Suggested Tag"), "accept",
        [&workspace] { workspace.suggestions.accept(workspace.selection.units()); }, Qt::Key_Y);
    reject_ = makeAction(
        this, tr("&Reject the Suggested Tag"), "close",
        [&workspace] { workspace.suggestions.reject(workspace.selection.units()); }, Qt::Key_N);
    accept_->setIconText(tr("Yes"));
    reject_->setIconText(tr("No"));
    addActions({makeAction(this, tr("&Suggest Tags for the Rest"), "suggest",
                           [this] {
                               workspace_.suggestions.setOnlyTag(TagId::None);
                               emit suggestionsWanted();
                           }),
                accept_, reject_});
    addSeparator();
    addTagAction(TagId::Star)->setShortcuts({Qt::Key_Asterisk, Qt::Key_S});
    for (int number = 1; number <= kTagKeys; ++number) {
        addTagAction(TagId{number})->setShortcut(QKeySequence(Qt::Key_0 + number));
    }
    rebuild();
    connect(this, &QMenu::aboutToShow, this, &TagMenu::rebuild);
}

QAction* TagMenu::addTagAction(TagId tag) {
    QAction* action = addAction(QString());
    action->setCheckable(true);
    connect(action, &QAction::triggered, this, [this, tag] { toggleTag(workspace_, tag); });
    return actions_[tag] = action;
}

void TagMenu::rebuild() {
    const Corpus& corpus = workspace_.corpus();
    for (const auto& [id, tag] : corpus.tags()) {
        if (!actions_.contains(id)) {
            addTagAction(id);
        }
    }
    std::map<TagId, std::size_t> counts = tagsOfSelection(workspace_);
    for (const auto& [id, action] : actions_) {
        action->setVisible(!action->shortcut().isEmpty() || corpus.knowsTag(id));
        action->setText(plainMenuText(tagText(corpus.tag(id))));
        action->setChecked(counts[id] > 0 && counts[id] == workspace_.selection.units().size());
    }
}

} // namespace smalti
