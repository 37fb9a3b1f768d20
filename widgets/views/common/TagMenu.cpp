#include "widgets/views/common/TagMenu.h"

#include "core/corpus/model/TagEdits.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/session/CorpusWords.h"

namespace smalti {
namespace {

constexpr int kTagKeys = 10;

bool hasKey(TagId tag) {
    return toNumber(tag) >= 0 && toNumber(tag) < kTagKeys;
}

} // namespace

void colourMapByTag(Workspace& workspace) {
    MapChannels channels = workspace.map.channels();
    channels.colour = {MapChannel::Kind::Tag};
    workspace.map.setChannels(channels);
}

void tagSelection(Workspace& workspace, TagId tag) {
    const std::vector<UnitId>& units = workspace.selection.units();
    const auto count = static_cast<int>(units.size());
    if (units.empty()) {
        workspace.notices.mention(
            TagMenu::tr("Select some units first: click one, or draw round several with the lasso."));
        return;
    }
    const Tag given = workspace.corpus().tag(tag);
    const QString step = tag == TagId::None ? TagMenu::tr("Untag %n Unit(s)", nullptr, count)
                                            : TagMenu::tr("Tag %n Unit(s)", nullptr, count);
    if (workspace.document.apply(step, tagUnits(workspace.corpus(), units, given))) {
        workspace.notices.mention(TagMenu::tr("%n unit(s): %1", nullptr, count).arg(tagText(given)));
        if (tag != TagId::None) {
            colourMapByTag(workspace);
        }
    }
}

TagMenu::TagMenu(Workspace& workspace, QWidget* parent) : QMenu(tr("&Tag Selection"), parent), workspace_(workspace) {
    setIcon(svgIcon("tag"));
    for (int number = 1; number <= kTagKeys; ++number) {
        addTagAction(TagId{number % kTagKeys})->setShortcut(QKeySequence(Qt::Key_0 + number % kTagKeys));
    }
    rebuild();
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.tags) {
            rebuild();
        }
    });
}

QAction* TagMenu::addTagAction(TagId tag) {
    QAction* action = addAction(QString());
    connect(action, &QAction::triggered, this, [this, tag] { tagSelection(workspace_, tag); });
    return actions_[tag] = action;
}

void TagMenu::rebuild() {
    const Corpus& corpus = workspace_.corpus();
    for (const auto& [id, tag] : corpus.tags()) {
        if (!actions_.contains(id)) {
            addTagAction(id);
        }
    }
    for (const auto& [id, action] : actions_) {
        action->setVisible(hasKey(id) || corpus.tags().contains(id));
        action->setText(plainMenuText(tagText(corpus.tag(id))));
        action->setIcon(dotIcon(tagColour(corpus, id)));
    }
}

} // namespace smalti
